#!/bin/bash
# Builds an archive in dist/, with one stripped program and the notices of its dependencies.
#
#   release/package.sh                           for this computer
#   release/package.sh x86_64-pc-windows-gnu     for Windows, from Linux
#
# Another target needs `rustup target add` and a linker, which for Windows is gcc-mingw-w64-x86-64.
# Further arguments go to cargo.
set -euo pipefail
cd "$(dirname "$0")/.."

host=$(rustc -vV | sed -n 's/^host: //p')
target=${1:-$host}
shift || true

built=${CARGO_TARGET_DIR:-target}
flags=(--release --locked --package hadronbox --bin hadronbox "$@")
if [ "$target" != "$host" ]; then
    flags+=(--target "$target")
    built=$built/$target
fi

# Otherwise the program would need VCRUNTIME140.dll, which Windows does not include.
if [[ $target == *-msvc ]]; then
    export RUSTFLAGS="${RUSTFLAGS:-} -C target-feature=+crt-static"
fi

# Only the last step strips, so Bevy is not built again for it.
cargo rustc "${flags[@]}" -- -C strip=symbols

version=$(cargo pkgid --locked hadronbox | sed 's/.*[#@]//')
name=hadronbox-$version-$target
case $target in
    *windows*) program=hadronbox.exe format=zip ;;
    *) program=hadronbox format=gztar ;;
esac

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir -p dist "$work/$name"

cp "$built/release/$program" "$work/$name"
python3 release/notices.py "$target" >"$work/$name/THIRD-PARTY-NOTICES.txt"
python3 -c 'import shutil, sys; print(shutil.make_archive(*sys.argv[1:]))' \
    "dist/$name" $format "$work" "$name"
