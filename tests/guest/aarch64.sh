#!/bin/sh
# Usage: tests/guest/aarch64.sh DIRECTORY [ARGUMENT FOR CARGO TEST]...
# Runs the Rust tests on aarch64 under qemu-user. Debian's Rust compiler and its arm64 standard library
# are unpacked into DIRECTORY, so that the machine's own toolchain and architectures stay as they are.
set -eu
mkdir -p "$1"
directory=$(cd "$1" && pwd)
shift
root=$directory/root
target=aarch64-unknown-linux-gnu

apt() {
    apt-get -qq -o Dir::State::Lists="$directory/lists" -o Dir::Cache="$directory/cache" -o Debug::NoLocking=1 \
        -o APT::Architectures::="$(dpkg --print-architecture)" -o APT::Architectures::=arm64 \
        -o APT::Sandbox::User="$(id -un)" "$@"
}

if [ ! -e "$root/ready" ]; then
    mkdir -p "$directory/lists/partial" "$directory/cache/archives/partial" "$directory/debs"
    apt update
    compiler=$(apt --simulate --no-install-recommends install rustc-web | awk '/^Inst/ { print $2 }')
    # shellcheck disable=SC2086
    (cd "$directory/debs" && apt download $compiler rustc-web libstd-rust-web-dev libstd-rust-web-dev:arm64)
    for package in "$directory"/debs/*.deb; do dpkg-deb -x "$package" "$root"; done
    rm -r "$directory/debs" "$directory/lists" "$directory/cache"
    touch "$root/ready"
fi

export LD_LIBRARY_PATH="$root/usr/lib/$(gcc -print-multiarch):$root/usr/lib"
export RUSTC="$root/usr/bin/rustc"
export CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_LINKER=aarch64-linux-gnu-gcc
export CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_RUNNER="qemu-aarch64 -L /usr/aarch64-linux-gnu"
# Optimising the header's generator again would take longer than all the rest.
exec "${CARGO:-cargo}" test --locked --no-fail-fast --target $target --target-dir "$directory/build" \
    --config 'profile.dev.package."*".opt-level=0' --config profile.dev.package.num-bigint.opt-level=2 "$@"
