#!/usr/bin/env bash
# Installs Debian's Chromium, in its lighter headless build, and Firefox, for the console's browser tests. Does nothing where they are already there.
set -euo pipefail

if command -v chromium-headless-shell >/dev/null && command -v firefox-esr >/dev/null; then exit 0; fi

as_root() { if [ "$(id -u)" -eq 0 ]; then "$@"; else sudo "$@"; fi; }
as_root apt-get update -qq
as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends chromium-headless-shell firefox-esr fonts-liberation
