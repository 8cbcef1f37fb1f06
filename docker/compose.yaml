# Three nodes and PostgreSQL on a private network, with no published port. See docs/cluster.md.
name: fleetactors

# One service builds the image and all use it, so that no member can be older than the others.
x-fleetsim: &fleetsim
  image: fleetactors-fleetsim
  pull_policy: never

x-node: &node
  <<: *fleetsim
  command: [node, --config, cluster.conf, --metrics, "9464"]
  restart: on-failure
  healthcheck:
    test: [CMD, bash, /app/health.sh, "9464"]
    interval: 2s
    start_period: 60s
  depends_on:
    certificates: { condition: service_completed_successfully }

services:
  certificates:
    <<: *fleetsim
    build: { context: .., dockerfile: docker/Dockerfile }
    entrypoint: [sh, /app/hand-out.sh, tls, /work, node1, node2, node3, run]
    # Only this service sees the authority's key.
    volumes: ["tls:/work/tls", "node1-tls:/work/node1", "node2-tls:/work/node2", "node3-tls:/work/node3", "run-tls:/work/run"]

  node1:
    <<: *node
    volumes: ["./node1.conf:/work/cluster.conf:ro", "node1-tls:/work/tls:ro"]

  node2:
    <<: *node
    volumes: ["./node2.conf:/work/cluster.conf:ro", "node2-tls:/work/tls:ro"]

  node3:
    <<: *node
    volumes: ["./node3.conf:/work/cluster.conf:ro", "node3-tls:/work/tls:ro"]

  postgres:
    image: postgres:15
    environment:
      POSTGRES_USER: fleetsim
      # It counts only while the volume is empty. docs/cluster.md says how to change it.
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Choose a password for the database}
    volumes: ["journal:/var/lib/postgresql/data"]
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, fleetsim]
      interval: 2s
      retries: 30

  run:
    <<: *fleetsim
    profiles: [run]
    command: [run, large, --cluster, cluster.conf, --journal, "Host=postgres;Username=fleetsim;Database=fleetsim"]
    environment:
      PGPASSWORD: ${POSTGRES_PASSWORD:?Choose a password for the database}
      # The image has no Kerberos.
      PGGSSENCMODE: disable
    volumes: ["./run.conf:/work/cluster.conf:ro", "run-tls:/work/tls:ro", "runs:/work/runs"]
    depends_on:
      postgres: { condition: service_healthy }
      node1: { condition: service_healthy }
      node2: { condition: service_healthy }
      node3: { condition: service_healthy }

volumes:
  tls:
  node1-tls:
  node2-tls:
  node3-tls:
  run-tls:
  journal:
  runs:
