# Sourced by each suite. Leaves it in an empty directory outside the checkout, with synhull in $prefix.
set -eu
root=$(cd "$(dirname "$0")/../.." && pwd)
here=$root/tests/install
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
unset MAKEFLAGS MAKELEVEL DESTDIR LIBDIR

fail() { echo "FAILED: $*" >&2; exit 1; }

# `make test` has built the library already.
in_checkout() { make --silent -C "$root" BUILD="$BUILD" --assume-old=library "$@"; }

quietly() { "$@" >"$work/log" 2>&1 || { cat "$work/log" >&2; fail "$*"; }; }

prints() {
    expected=$1
    shift
    actual=$("$@") || fail "$* ended with status $?: $actual"
    [ "$actual" = "$expected" ] || fail "$* printed '$actual', not '$expected'"
}

is_dynamic() { readelf -d "$1" | grep -q 'NEEDED.*libsynhull\.so\.[0-9]*]'; }

# Builds tests/install/consumer with the given CMake arguments, and runs its programs.
consume() {
    rm -rf project
    cp -R "$here/consumer" project
    cp "$root/bindings/cpp/example.cpp" "$root/bindings/fortran/example.f90" project
    quietly cmake -S project -B project/build -DCMAKE_C_FLAGS="$WARNINGS" -DCMAKE_CXX_FLAGS="$WARNINGS" \
        -DCMAKE_Fortran_FLAGS="$WARNINGS" "$@"
    quietly cmake --build project/build
    prints "0 1 3" project/build/hull
    prints "Ash Birch Dale enclose 6" project/build/towns
    prints "1 2 4 enclose 6.0" project/build/survey
    is_dynamic project/build/towns || fail "synhull::shared did not link the shared library"
    ! is_dynamic project/build/hull || fail "synhull::static linked the shared library"
}

prefix=$work/prefix
in_checkout install PREFIX="$prefix"
export PKG_CONFIG_PATH="$prefix/lib/pkgconfig"
