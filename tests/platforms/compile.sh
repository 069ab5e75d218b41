#!/bin/sh
# Usage: tests/platforms/compile.sh RUST_TARGET RUSTC
# Builds for a system that cannot be run here, and looks at what comes out.
. tests/platforms/common.sh
target=$1 rustc=$2
# Nothing here is run, so nothing need be fast.
export CARGO_PROFILE_RELEASE_OPT_LEVEL=0 CARGO_PROFILE_RELEASE_LTO=off CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16

configure() {
    quietly "$CMAKE" -S "$root" -B build -DSYNHULL_RUSTC="$rustc" -DSYNHULL_BUILD_DIR="$cross/compiled" \
        -DCMAKE_C_COMPILER=clang -DCMAKE_C_COMPILER_TARGET="$target" -DCMAKE_TRY_COMPILE_TARGET_TYPE=STATIC_LIBRARY "$@"
    grep -q "built for $target\$" "$work/log" || fail "CMake did not choose $target: $(cat "$work/log")"
}

# Without Microsoft's libraries nothing can be linked, so this stops at the archive.
for_msvc() {
    configure -DCMAKE_SYSTEM_NAME=Windows -DCMAKE_C_FLAGS=-ffreestanding
    RUSTC=$rustc quietly cargo rustc --release --locked --lib --crate-type staticlib --target "$target" \
        --manifest-path "$root/Cargo.toml" --target-dir "$cross/compiled" -- -Dwarnings
    llvm-nm --extern-only --defined-only "$cross/compiled/$target/release/synhull.lib" 2>/dev/null |
        awk '$3 ~ /^synhull_/ { print $3 }' | are_the_promised_exports synhull.lib
}

# Rust's own linker and zig's list of what libSystem has stand in for Xcode.
for_macos() {
    zig_libc=$($ZIG env | sed -n 's/.*lib_dir.* "\(.*\)".*/\1/p')/libc
    mkdir -p sdk/usr/lib
    for name in System c m iconv; do cp "$zig_libc/darwin/libSystem.tbd" "sdk/usr/lib/lib$name.tbd"; done
    cat >cc <<END
#!/bin/sh
exec clang --target=$target -isysroot "$work/sdk" -mlinker-version=700 \
    -fuse-ld="$(dirname "$(rustc --print target-libdir)")/bin/gcc-ld/ld64.lld" "\$@"
END
    chmod +x cc
    export SDKROOT="$work/sdk" "CARGO_TARGET_$(echo "$target" | tr a-z- A-Z_)_LINKER=$work/cc"
    configure -DCMAKE_SYSTEM_NAME=Darwin -DCMAKE_C_FLAGS="-ffreestanding -mmacosx-version-min=11" \
        -DCMAKE_INSTALL_NAME_TOOL="$(command -v true)"
    quietly "$CMAKE" --build build
    quietly "$CMAKE" --install build --prefix prefix
    prints @rpath/libsynhull.0.dylib sh -c 'llvm-objdump --macho --dylib-id prefix/lib/libsynhull.dylib | tail -n 1'
    [ -s prefix/lib/libsynhull.0.dylib ] || fail "nothing is installed under the install name"
    llvm-nm --extern-only --defined-only prefix/lib/libsynhull.dylib | sed 's/.* _//' | are_the_promised_exports libsynhull.dylib
    llvm-objdump --section-headers prefix/lib/libsynhull.dylib | grep -q '__mod_init_func\|__init_offsets' ||
        fail "the library does not register its unload hook"

    cc() { $ZIG cc -target "${target%%-*}-macos" -std=gnu11 $WARNINGS -Iprefix/include "$@"; }
    cc "$root"/c-tests/*.c prefix/lib/libsynhull.a -o suite
    for host in $PORTABLE_HOSTS; do
        cc "$guest/$host.c" "$guest"/report.c "$guest"/fence.c "$guest"/inputs.c "$guest"/tasks.c "$guest"/catalogue.c \
            prefix/lib/libsynhull.dylib -o "$host"
    done
}

case $target in *-msvc) for_msvc ;; *) for_macos ;; esac
echo "$target compiles"
