#!/bin/bash
# Builds dist/hadronbox.html and its two other editions. It needs Rust and Python 3, and installs the rest itself.
set -euo pipefail
cd "$(dirname "$0")/.."

folder=$(realpath -m "${CARGO_TARGET_DIR:-target}")
built=$folder/wasm32-unknown-unknown/web
PATH=$folder/tools/bin:$PATH

# The tool must have exactly the version of the crate.
version=$(cargo pkgid --locked wasm-bindgen | sed 's/.*@//')
if [ "$(wasm-bindgen --version 2>/dev/null)" != "wasm-bindgen $version" ]; then
    RUSTC_WORKSPACE_WRAPPER='' CARGO_PROFILE_DEV_DEBUG=false \
        cargo install --debug --force --root "$folder/tools" wasm-bindgen-cli --version "$version" --bin wasm-bindgen
fi

web/cargo.sh rustc --package hadronbox --lib --crate-type cdylib
web/cargo.sh rustc --package hadronbox-unpacker -- -C strip=symbols

wasm-bindgen --target no-modules --no-typescript --remove-name-section --remove-producers-section \
    --out-dir "$built/bound" "$built/hadronbox.wasm"

python3 release/notices.py wasm32-unknown-unknown >"$built/notices.txt"
python3 -B web/pack.py "$built/bound" "$built/hadronbox_unpacker.wasm" "$built/notices.txt" dist/hadronbox.html
