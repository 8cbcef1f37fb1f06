#!/bin/sh
# Usage: hand-out.sh FOLDER TARGET NAME...
# Makes the certificates in FOLDER, and copies to TARGET/NAME what that member needs: not the authority's key, and no other member's.
set -eu
umask 077
folder=$1
target=$2
shift 2

sh "$(dirname "$0")/certificates.sh" "$folder" "$@"
for member in "$@"; do
  mkdir -p "$target/$member"
  cp "$folder/authority.pem" "$folder/$member.pem" "$folder/$member.key" "$target/$member/"
done
