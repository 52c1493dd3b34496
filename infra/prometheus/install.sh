#!/usr/bin/env bash
# Installs promtool, which tests the alert rules, on Debian or Ubuntu. Run as root.
set -euo pipefail

if ! command -v promtool >/dev/null; then
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends prometheus
fi
