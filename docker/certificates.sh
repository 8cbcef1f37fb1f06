#!/bin/sh
# Usage: certificates.sh FOLDER NAME...
# Makes an authority in FOLDER unless it has one, and NAME.pem with NAME.key for each NAME that has none.
set -eu
umask 077
mkdir -p "$1"
cd "$1"
shift

certify() {
  name=$1
  shift
  [ -f "$name.pem" ] || openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 3650 \
    -subj "/CN=fleetsim $name" -keyout "$name.key" -out "$name.pem" "$@"
}

certify authority
for member in "$@"; do
  certify "$member" -CA authority.pem -CAkey authority.key \
    -addext basicConstraints=CA:FALSE -addext extendedKeyUsage=serverAuth,clientAuth
done
