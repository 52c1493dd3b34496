#!/usr/bin/env bash
# Installs the Python programs that test/python runs against the ledger into .cache/python. Run as root on Debian.
set -euo pipefail
cd "$(dirname "$0")/.."

if ! python3 -c 'import ensurepip' 2>/dev/null; then
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends python3-venv
fi
python3 -m venv .cache/python
.cache/python/bin/pip install --quiet --disable-pip-version-check --requirement test/python/requirements.txt
