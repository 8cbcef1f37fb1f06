using System.Collections.Concurrent;
using System.Reflection;
using Akka.Actor;
using FleetActors.Engine;

namespace FleetActors.Cli.Tests;

public sealed class JoiningTests : IDisposable
{
    private readonly ClusterFolder cluster = new();
    private readonly int seed = ClusterFolder.FreePort();

    public void Dispose() => cluster.Dispose();

    [Fact]
    public void A_foreign_certificate_cannot_join_while_a_proper_one_can()
    {
        cluster.Folder.Certify("ours", "node");
        cluster.Folder.Certify("theirs", "node");
        cluster.Write("both.pem", cluster.Folder.Read("ours/authority.pem") + cluster.Folder.Read("theirs/authority.pem"));
        var otherSeed = ClusterFolder.FreePort();
        var seeds = $"seeds = [\"127.0.0.1:{seed}\", \"127.0.0.1:{otherSeed}\"]\n";
        var first = cluster.Node(seed, seed, seeds + Tls("ours", "ours/authority.pem"));
        first.Says("has 1 node");

        // The first stranger trusts us, so it is our refusal alone that keeps it out. We also call it, as it has a seed's port.
        FleetsimProcess[] strangers =
        [
            cluster.Node(otherSeed, seed, Tls("theirs", "both.pem")),
            cluster.Node(ClusterFolder.FreePort(), seed, Tls("theirs", "theirs/authority.pem")),
            cluster.Node(ClusterFolder.FreePort(), seed),
        ];

        Assert.All(strangers, stranger => Assert.Equal(1, stranger.Finish().Code));
        Assert.Contains("signed this member's certificate", strangers[0].Said);
        Assert.Contains("Refused the certificate 'CN=fleetsim node'", strangers[1].Said);
        Assert.Contains("needs TLS", strangers[2].Said);
        Assert.Contains("Refused the certificate", first.Said);
        Assert.DoesNotContain("2 nodes", first.Said);
        var second = cluster.Node(ClusterFolder.FreePort(), seed, Tls("ours", "ours/authority.pem"));
        second.Says("has 2 nodes");

        // Having met a wrong certificate, a node can still take its leave. One that cannot says so.
        FleetsimProcess.Signal("TERM", first.Id);
        Assert.Equal(0, first.Finish().Code);
        Assert.DoesNotContain("not confirmed", first.Said);
        second.Says("has 1 node");
    }

    [Fact]
    public void Members_under_an_intermediate_authority_make_a_cluster()
    {
        var company = cluster.Folder.Issue("company", null, isAuthority: true);
        cluster.Folder.Issue("node", cluster.Folder.Issue("hall", company, isAuthority: true));
        cluster.Node(seed, seed, Tls(".", "hall.pem")).Says("has 1 node");

        var run = cluster.Start($"run hall.conf --hours 0.01 --cluster {seed}.conf --journal none --out run");

        run.Succeeds();
        Assert.DoesNotContain("No direct link", run.Said);
    }

    [Fact]
    public void A_node_refuses_a_cluster_of_another_build_of_its_version()
    {
        var version = typeof(Membership).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;
        var settings = new MemberSettings(Role.Node, new Endpoint(Endpoint.Loopback, seed), []);
        using var older = ActorSystem.Create("fleet", settings.ToAkka());
        var heard = new ConcurrentDictionary<Address, PeerVersion>();
        older.ActorOf(Props.Create(() => new VersionHandshake(version, Array.Empty<Address>(), () => true, heard)), VersionHandshake.Name);

        var exit = cluster.Node(ClusterFolder.FreePort(), seed).Finish();

        Assert.Equal(1, exit.Code);
        Assert.Contains($"127.0.0.1:{seed} is fleetsim '{version}', and this is '{BuildVersion.Text}'", exit.Error);
    }

    [Fact]
    public void The_only_seed_rejoins_its_cluster_after_a_restart()
    {
        var first = cluster.Node(seed, seed);
        var second = cluster.Node(ClusterFolder.FreePort(), seed);
        second.Says("has 2 nodes");

        FleetsimProcess.Signal("TERM", first.Id);

        Assert.Equal(0, first.Finish().Code);
        cluster.Node(seed, seed).Says($@"has 2 nodes: [\d.:]+, 127.0.0.1:{seed}");
    }

    [Fact]
    public void A_run_gives_up_on_a_cluster_that_is_not_there()
    {
        cluster.Write("cluster.conf", $"seeds = [\"127.0.0.1:{seed}\"]");

        var exit = cluster.Folder.Try("run hall.conf --cluster cluster.conf --journal none");

        Assert.Equal(1, exit.Code);
        Assert.Contains($"No cluster answers at 127.0.0.1:{seed}", exit.Error);
    }

    private static string Tls(string folder, string authority) =>
        $"tls {{ certificate = {folder}/node.pem, key = {folder}/node.key, authority = {authority} }}";
}
