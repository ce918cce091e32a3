#!/usr/bin/env bash
# Builds gyrate's core for WebAssembly, and prints the name of the file: what `gyrate practice --engine` asks for.
set -euo pipefail
cd "$(dirname "$0")/.."

target=wasm32-wasip1
built="${CARGO_TARGET_DIR:-$PWD/target}"
engine="$built/gyrate-engine.wasm.gz"
build=(build --locked --profile wasm --target "$target" --no-default-features --features engine --example engine)
# As much stack as the command has.
flags="-Clink-arg=-zstack-size=8388608"
# Each address takes the bytes that it needs, and not five.
flags+=" -Clink-arg=--compress-relocations"

has_target() {
  [ -d "$(rustc --print sysroot)/lib/rustlib/$target" ]
}

# Where rustup cannot fetch the target, Debian's compiler builds the standard library for it from source.
build_with_debian() {
  local sysroot host libc=/usr/lib/wasm32-wasi
  if [ ! -d /usr/lib/rustlib/src/rust ] || [ ! -d "$libc" ]; then
    echo "error: Rust's $target target is missing. Run \`rustup target add $target\`," >&2
    echo "or on Debian install rustc-web, cargo-web, rust-web-src and wasi-libc." >&2
    exit 1
  fi
  sysroot=$(rustc --print sysroot)
  host=$(rustc --print host-tuple)
  # That C library lacks `realpath`. The engine opens no file, so it never calls it.
  flags+=" -Clink-self-contained=no -L$libc -Clink-arg=$libc/crt1-command.o -Clink-arg=--allow-undefined"
  RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 LD_LIBRARY_PATH="$sysroot/lib" \
    CARGO_TARGET_WASM32_WASIP1_LINKER="$sysroot/lib/rustlib/$host/bin/rust-lld" \
    CARGO_TARGET_WASM32_WASIP1_RUSTFLAGS="$flags" /usr/bin/cargo "${build[@]}" -Zbuild-std=std,panic_abort
}

if has_target || { rustup target add "$target" >&2 && has_target; }; then
  CARGO_TARGET_WASM32_WASIP1_RUSTFLAGS="$flags" cargo "${build[@]}"
else
  build_with_debian
fi

wasm="$built/$target/wasm/examples/engine.wasm"
# Zopfli writes the same format, about 5% smaller.
if command -v zopfli >/dev/null; then
  zopfli --i5 -c "$wasm" >"$engine"
else
  gzip -9 --no-name <"$wasm" >"$engine"
fi
echo "$engine"
