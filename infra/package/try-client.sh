#!/usr/bin/env bash
# Packs the built client, installs it alone in an empty folder, and compiles and runs a program against it.
set -euo pipefail
root="$(cd "$(dirname "$0")/../.." && pwd)"
folder="$(mktemp -d)"
trap 'rm -rf "$folder"' EXIT

package="$folder/$("$root/node_modules/.bin/tsx" "$root/infra/build/pack-client.ts" "$folder")"
cp -R "$root/infra/package/fixtures/client-consumer" "$folder/consumer"
cd "$folder/consumer"
npm install --no-audit --no-fund "$package"
installed="$(ls node_modules | xargs)"
[ "$installed" = "permledger-client zod" ] || { echo "The client brings along more than zod: $installed" >&2 && exit 1; }

"$root/node_modules/.bin/tsc"
node application.js
echo "The client works when installed alone."
