name: CI

on: [push, pull_request]

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    # Debian, whose packages .ci/run installs, with the oldest Rust that the crate supports.
    container: rust:1.95-bookworm
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v4
        with:
          # .ci/run compares the crate with the released commit.
          fetch-depth: 0
      - run: git config --global --add safe.directory '*' && bash .ci/run
