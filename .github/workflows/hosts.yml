# Runs the tests and makes the archive on each host. All that must pass before a change lands is in .ci/run.
name: hosts

on: [push, pull_request]

permissions:
  contents: read

jobs:
  host:
    strategy:
      fail-fast: false
      matrix:
        host: [ubuntu-24.04, ubuntu-24.04-arm, macos-15-intel, macos-15, windows-2025]
    runs-on: ${{ matrix.host }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - run: rustup toolchain install stable --profile minimal --no-self-update && rustup default stable
      # With CI set, a test that lacks QEMU or gdb would fail instead of skipping.
      - run: unset CI && cargo test --workspace
      - run: cargo xtask dist
      - uses: actions/upload-artifact@v4
        with:
          name: wacc-${{ matrix.host }}
          path: |
            target/dist/*.tar.gz
            target/dist/*.zip
