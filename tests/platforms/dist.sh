#!/bin/sh
# Usage: tests/platforms/dist.sh TARBALL_NAME ZIP_NAME
# The tarball, the zip and the wheel, as those who have no Rust meet them.
. tests/platforms/common.sh
tarball=$1 zip=$2

tar -xzf "$BUILD/$tarball.tar.gz"
export PKG_CONFIG_PATH="$work/$tarball/lib/pkgconfig"
through_pkg_config
consume -DCMAKE_PREFIX_PATH="$work/$tarball"
nm --dynamic --defined-only "$tarball/lib/libsynhull.so" | awk '{ print $3 }' | are_the_promised_exports "$tarball"
"$guest/silently" "$BUILD/guest/reloading" "$work/$tarball/lib/libsynhull.so"

# zig links against glibc 2.17's list of symbols, so a newer one is an error.
for library in libsynhull.so libsynhull.a; do
    $ZIG cc -target "$(uname -m)-linux-gnu.2.17" -O2 -I"$tarball/include" "$root/tests/platforms/answers.c" \
        "$tarball/lib/$library" -lunwind -Wl,-rpath,"$work/$tarball/lib" -o answers
    answers_as_the_host_does ./answers
done
newest=$(objdump -T "$tarball/lib/libsynhull.so" | grep -o 'GLIBC_[0-9.]*' | { cat; echo GLIBC_2.17; } | sort -V | tail -n 1)
[ "$newest" = GLIBC_2.17 ] || fail "the shared library needs $newest"

"$CMAKE" -E tar xf "$BUILD/$zip.zip"
diff -r "$tarball/include" "$zip/include" || fail "the zip and the tarball have different headers"
start_wine
for import_library in libsynhull.dll.a synhull.dll.lib; do
    x86_64-w64-mingw32-gcc -I"$zip/include" "$here/consumer/hull.c" "$zip/lib/$import_library" -o "$zip/bin/hull.exe"
    prints "0 1 3" wine "$zip/bin/hull.exe"
done
! x86_64-w64-mingw32-objdump -p "$zip/bin/synhull.dll" | grep -i 'DLL Name: lib' || fail "the DLL needs MinGW's runtime"

set -- "$BUILD"/wheel/*manylinux_2_17*.whl
"$BUILD/venv/dist/bin/auditwheel" show "$1" | tr '\n' ' ' | grep -q 'consistent with the following platform tag: *"manylinux_2_17' ||
    fail "auditwheel does not accept $1"
"$PYTHON" -m venv venv
quietly env PATH=/nonexistent venv/bin/python -m pip install --only-binary :all: "$1"
prints "[0 1 3]" venv/bin/python -I -c 'import synhull; print(synhull.convex_hull([(0, 0), (4, 0), (1, 1), (0, 3)]))'

# A cross build that has no Rust to match stops before it builds anything.
! "$CMAKE" -S "$root" -B wrong -DCMAKE_SYSTEM_NAME=Windows -DCMAKE_C_COMPILER=x86_64-w64-mingw32-gcc \
    -DSYNHULL_RUST_TARGET="$(uname -m)-unknown-linux-gnu" >said 2>&1 && grep -q 'is not for Windows' said ||
    fail "a build for Windows took a library for Linux"
! "$CMAKE" -S "$root" -B absent -DSYNHULL_RUST_TARGET=m68k-unknown-linux-gnu >said 2>&1 && grep -q 'Rust cannot build' said ||
    fail "a target without a standard library was not refused"
echo "the tarball, the zip and the wheel pass"
