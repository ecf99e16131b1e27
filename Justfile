# The Rust that makes the runtime needs the sources of `core`. On Debian:
#   apt-get install --no-install-recommends rustc-web cargo-web rust-web-src
runtime_cargo := env("RUNTIME_CARGO", "/usr/bin/cargo")
runtime_rustc := env("RUNTIME_RUSTC", "/usr/bin/rustc")

# List the recipes
default:
    @just --list

# Build wacc, armasm, armlink and armemu into target/release
build:
    cargo build --release

# Install the four programs into ~/.cargo/bin, or with `--root DIR` into DIR/bin
[positional-arguments]
install *options:
    cargo install --locked --path wacc "$@"
    cargo install --locked --path armasm "$@"
    cargo install --locked --path armlink "$@"
    cargo install --locked --path armemu "$@"

# Make an archive in target/dist for offline machines: programs, manuals and, given Node.js, the next two
dist target="":
    -playground/build
    -editors/vscode/build
    cargo xtask dist {{ target }}

# Make target/playground/wacc.html, the toolchain in one web page; see docs/playground.md
playground:
    playground/build

# Make target/vscode/wacc.vsix, the extension for VS Code; needs Node.js
vscode:
    editors/vscode/build

# Lint and test the page and the extension; needs Chromium
test-web: playground vscode
    cd playground && npm run lint && npm test
    cd editors/vscode && npm run lint && npm test

# Make and verify the source package of each crate, in target/package
package:
    cargo package --locked --workspace --exclude wacc-tests --exclude xtask --exclude wacc-playground

# Run every test
test:
    cargo test --workspace

# Run every test with each address checked, as on every host but x86-64 Linux
test-portable:
    cargo test --workspace --features armemu/portable

# Run the tests as Windows programs; on Debian, needs gcc-mingw-w64-x86-64, wine and wine64
test-windows:
    .ci/cross x86_64-pc-windows-gnu test --workspace --exclude xtask --tests --no-fail-fast

# Compare our executables on real kernels with the emulator; needs Debian, qemu-system-arm and gcc-arm-linux-gnueabi
test-kernels *machines:
    cargo xtask kernels {{ machines }}

# Time the toolchain beside gcc and QEMU; see docs/performance.md
bench *arguments: build
    cargo xtask bench {{ arguments }}

# Compare the compiler with the reference interpreter on random programs, and shrink a failure
fuzz *arguments:
    cargo xtask fuzz {{ arguments }}

# Fuzz wacc, assembly, header, debugger, linker or loader; needs `cargo install cargo-fuzz`
fuzz-target name seconds="600":
    mkdir -p tests/fuzz/findings
    cargo xtask seeds target/fuzz/corpus
    cargo fuzz run --fuzz-dir tests/fuzz --target-dir target/fuzz --sanitizer none \
        --codegen-units 16 {{ name }} target/fuzz/corpus/{{ name }} -- \
        -max_total_time={{ seconds }} -timeout=60 -entropic_scale_per_exec_time=1 \
        -artifact_prefix=tests/fuzz/findings/{{ name }}-

# Check formatting and lints
lint:
    cargo fmt --all --check
    cargo clippy --workspace --all-targets -- -D warnings
    RUSTDOCFLAGS="-D warnings" cargo doc --workspace --no-deps --lib

# Build the libraries, without their `cli` feature, for WebAssembly
wasm:
    .ci/cross wasm32-unknown-unknown build --no-default-features \
        --package wacc --package armemu --package armlink --package armasm

# Remake wacc-rt/generated from the runtime's Rust sources
runtime: (_runtime "runtime" "") (_runtime "runtime_with_libc" "libc")

_runtime name features:
    #!/usr/bin/env bash
    set -euo pipefail
    build=target/runtime
    output=$build/armv6/release/deps
    export RUSTC="{{ runtime_rustc }}" RUSTC_BOOTSTRAP=1
    mkdir -p $build
    rm -f $output/wacc_rt-* $output/libwacc_rt-*
    # The stock target gives every leaf a frame and avoids unaligned words, which Linux allows.
    "$RUSTC" -Z unstable-options --print target-spec-json --target armv6-none-eabi |
        sed -e '/"frame-pointer"/d' -e 's/+strict-align/-strict-align/' > $build/armv6.json
    flags=(
        -C target-cpu=arm1176jzf-s -C relocation-model=static
        -Z unstable-options -C panic=immediate-abort    # keeps core's formatting out
        -C symbol-mangling-version=legacy               # short names in fault reports
        -C force-unwind-tables=yes                      # what never returns still saves lr
        -Z merge-functions=disabled                     # each entry point has its own address
    )
    RUSTFLAGS="${flags[*]}" "{{ runtime_cargo }}" rustc --package wacc-rt --release \
        --features "{{ features }}" \
        --crate-type staticlib --target $build/armv6.json --target-dir $build \
        -Z json-target-spec -Z build-std=core \
        --config 'profile.release.lto="fat"' --config profile.release.codegen-units=1 \
        --config profile.release.opt-level=2 --config profile.release.debug=false \
        -- --emit=asm
    hash=$(find wacc-rt/src -name '*.rs' | LC_ALL=C sort | xargs cat | tr -d '\r' | sha256sum)
    {
        echo '@ Generated from wacc-rt/src by `just runtime`. Do not edit.'
        echo "@ SHA-256 of the sources: ${hash%% *}"
        cat $output/wacc_rt-*.s
    } > wacc-rt/generated/{{ name }}.s
