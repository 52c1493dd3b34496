#!/usr/bin/env bash
# Installs the package in an empty folder as a stranger would, and uses every part of it.
#   try-install.sh tarball    from `npm pack`
#   try-install.sh git        from this repository's last commit, by its git URL
set -euo pipefail
root="$(cd "$(dirname "$0")/../.." && pwd)"
folder="$(mktemp -d)"
trap 'rm -rf "$folder"' EXIT

case "${1:-}" in
  tarball) package="$folder/$(cd "$root" && npm pack --silent --pack-destination "$folder")" ;;
  git) package="git+file://$root" ;;
  *) echo "Usage: $0 tarball|git" >&2 && exit 2 ;;
esac

cp -R "$root/infra/package/fixtures/consumer" "$folder/consumer"
cp -R "$root/examples/first-audit" "$folder/consumer/exports"
cd "$folder/consumer"
# Where SQLite has to be compiled, leaving it unoptimised saves over a minute.
CFLAGS=-O0 CXXFLAGS=-O0 npm install --no-audit --no-fund "$package"

# The consumer has no @types/node, and its compiler looks into our declarations too.
"$root/node_modules/.bin/tsc"
node run.mjs
for bundled in fastify swagger-ui-dist react @mantine/core @fontsource-variable/inter; do
  grep -q "^$bundled [0-9]" node_modules/permledger/dist/THIRD-PARTY-NOTICES.txt ||
    { echo "The package lacks the notice of $bundled." >&2 && exit 1; }
done
echo "The package works when installed from $1."
