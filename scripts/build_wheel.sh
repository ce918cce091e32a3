#!/usr/bin/env bash
# Builds the wheel into target/wheels, with the browser engine inside. It needs maturin, and hands it any arguments.
#   scripts/build_wheel.sh --profile dist
set -euo pipefail
cd "$(dirname "$0")/.."

GYRATE_ENGINE_WASM=${GYRATE_ENGINE_WASM:-$(scripts/build_engine.sh)}
export GYRATE_ENGINE_WASM
maturin build "$@"
