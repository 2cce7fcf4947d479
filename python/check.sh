#!/bin/bash
# Builds the wheel, installs it into a fresh environment outside the checkout, and checks it there.
set -euo pipefail
package=$(realpath "$(dirname "$0")")

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export PYTHONDONTWRITEBYTECODE=1

python3 -m venv "$work/environment"
PATH=$work/environment/bin:$PATH
pip install -q --no-compile -r "$package/requirements-dev.txt"

maturin build --release --locked --manifest-path "$package/Cargo.toml" --out "$work/wheels"
pip install -q --no-compile "$work"/wheels/*-cp310-abi3-*.whl

ruff format --no-cache --check "$package"
ruff check --no-cache "$package"
(cd "$package" && mypy --cache-dir "$work/mypy" --strict hadronbox examples)

cd "$work"
pytest -p no:cacheprovider --basetemp "$work/pytest" --durations 3 "$package/tests"

cp "$package"/notebooks/*.ipynb .
jupyter execute --timeout 900 ./*.ipynb
