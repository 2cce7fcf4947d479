# The full forms of the physics checks, which are too slow for .ci/run. A release waits for them.
name: physics

on:
  schedule:
    - cron: "0 2 * * 1"
  workflow_call:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  full-forms:
    runs-on: ubuntu-latest
    timeout-minutes: 240
    steps:
      - uses: actions/checkout@v4
      - run: rustup update stable
      - run: cargo test --release --locked -p hadronbox-core --lib -- --ignored --nocapture --test-threads 1 full
