#!/usr/bin/env bash
# Writes the public site, which is the workbench with its examples, into the folder that is named or else `site`.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)

engine=$("$root/scripts/build_engine.sh")
# The site starts with no files of its own.
empty=$(mktemp -d)
trap 'rm -r "$empty"' EXIT
cargo run --quiet --locked --manifest-path "$root/Cargo.toml" -- \
  edit "$empty/gyrate" --output "${1:-site}" --engine "$engine"
