#!/bin/bash
# Runs a cargo command for the page's target, such as `web/cargo.sh build --lib`.
#
# It needs Rust's standard library for WebAssembly, which rustup adds. Where rustup cannot,
# micromamba installs a whole Rust from conda-forge into the target folder.
set -euo pipefail
cd "$(dirname "$0")/.."

target=wasm32-unknown-unknown
fallback=$(realpath -m "${CARGO_TARGET_DIR:-target}")/rust-for-wasm

has_target() { [ -d "$(rustc --print target-libdir --target $target)" ]; }

if ! has_target && [ ! -d "$fallback" ] && ! rustup target add $target >&2; then
    if ! command -v micromamba >/dev/null; then
        echo "error: Rust's target $target is missing. Install rustup, or else micromamba." >&2
        exit 1
    fi
    micromamba create -y -q -p "$fallback" -c conda-forge rust=1.96.0 rust-std-$target=1.96.0 >&2
fi
has_target || PATH=$fallback/bin:$PATH

# The second flag keeps the builder's own folders out of the page.
crates=${CARGO_HOME:-$HOME/.cargo}/registry/src
export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS="-C target-feature=+simd128 --remap-path-prefix=$crates=crates"

command=$1
shift
exec cargo "$command" --locked --profile web --target $target "$@"
