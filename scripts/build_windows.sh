#!/usr/bin/env bash
# Builds gyrate.exe on Linux, into target/x86_64-pc-windows-gnu. It needs mingw, and hands cargo any arguments.
#   scripts/build_windows.sh --profile dist
set -euo pipefail
cd "$(dirname "$0")/.."

target=x86_64-pc-windows-gnu
build=(build --locked --target "$target" "$@")

has_target() {
  [ -d "$(rustc --print sysroot)/lib/rustlib/$target" ]
}

if ! command -v x86_64-w64-mingw32-gcc >/dev/null; then
  echo "error: mingw is missing. On Debian, install gcc-mingw-w64-x86-64." >&2
  exit 1
fi

if has_target || { rustup target add "$target" && has_target; }; then
  cargo "${build[@]}"
elif [ -d /usr/lib/rustlib/src/rust ]; then
  # Where rustup cannot fetch the target, Debian's compiler builds the standard library for it from source.
  RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 CARGO_TARGET_X86_64_PC_WINDOWS_GNU_RUSTFLAGS=-Clink-self-contained=no \
    /usr/bin/cargo "${build[@]}" -Zbuild-std
else
  echo "error: Rust's $target target is missing. Run \`rustup target add $target\`," >&2
  echo "or on Debian install rustc-web, cargo-web and rust-web-src." >&2
  exit 1
fi
