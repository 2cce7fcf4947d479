# For each version tag: builds the archives, the page and the Python wheels, attaches them to a
# release, and publishes the page. The scripts and maturin can also be run by hand.
#
# The page needs two settings of the repository. Pages must have GitHub Actions as its source, and the
# environment github-pages must allow the tags v*. Without them the release is still made.
name: release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  # Links, QR codes and Python's `show` lead to this address. It is empty if Pages is switched off.
  address:
    runs-on: ubuntu-latest
    permissions:
      pages: read
    outputs:
      url: ${{ steps.ask.outputs.url }}
    steps:
      - id: ask
        run: |
          url=$(gh api "repos/$GITHUB_REPOSITORY/pages" --jq .html_url) || url=
          echo "url=$url" >>"$GITHUB_OUTPUT"
        env:
          GH_TOKEN: ${{ github.token }}

  # The container has the C library of RHEL 8, so the program runs on clusters as old as that.
  linux:
    needs: address
    runs-on: ubuntu-latest
    container: quay.io/pypa/manylinux_2_28_x86_64
    env:
      HADRONBOX_ADDRESS: ${{ needs.address.outputs.url }}
    steps:
      - uses: actions/checkout@v4
      - uses: dtolnay/rust-toolchain@stable
      - run: PATH=/opt/python/cp312-cp312/bin:$PATH release/package.sh
      - uses: actions/upload-artifact@v4
        with:
          name: file-linux
          path: dist/*

  build:
    needs: address
    strategy:
      matrix:
        include:
          - { name: windows, os: windows-latest, script: release/package.sh }
          - { name: macos, os: macos-latest, script: release/package.sh }
          - { name: page, os: ubuntu-latest, script: web/build.sh }
    runs-on: ${{ matrix.os }}
    env:
      HADRONBOX_ADDRESS: ${{ needs.address.outputs.url }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - run: rustup update stable
      - run: ${{ matrix.script }}
      - uses: actions/upload-artifact@v4
        with:
          name: file-${{ matrix.name }}
          path: dist/hadronbox*
      - if: matrix.name == 'page'
        uses: actions/upload-pages-artifact@v3
        with:
          path: dist/site
          retention-days: 30

  wheels:
    needs: address
    strategy:
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    env:
      HADRONBOX_ADDRESS: ${{ needs.address.outputs.url }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - run: echo "$HADRONBOX_ADDRESS" >python/hadronbox/address.txt
      - uses: PyO3/maturin-action@v1
        with:
          args: --release --locked --manifest-path python/Cargo.toml --out dist
          manylinux: auto
          rust-toolchain: stable
      - uses: actions/upload-artifact@v4
        with:
          name: file-wheel-${{ matrix.os }}
          path: dist/*.whl

  physics:
    uses: ./.github/workflows/physics.yml

  publish:
    needs: [linux, build, wheels, physics]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          pattern: file-*
          path: dist
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" dist/* --repo "$GITHUB_REPOSITORY" --verify-tag
        env:
          GH_TOKEN: ${{ github.token }}

  # A job of its own, since GitHub refuses the whole job if its environment does not allow the tag.
  host:
    needs: publish
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment: github-pages
    steps:
      - uses: actions/deploy-pages@v4
