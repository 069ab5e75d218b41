# Sourced in the checkout. Leaves the script in an empty directory outside it.
set -eu
root=$(pwd)
here=$root/tests/install
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
unset DESTDIR LIBDIR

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

is_linux() { [ "$(uname -s)" = Linux ]; }
is_dynamic() { if is_linux; then readelf -d "$1"; else otool -L "$1"; fi | grep -Eq 'libsynhull\.(so\.[0-9]+]|[0-9]+\.dylib)'; }

# macOS has no fully static programs.
through_pkg_config() {
    cp "$here/consumer/hull.c" .
    cc -std=c89 -pedantic $WARNINGS $(pkg-config --cflags synhull) -fsyntax-only hull.c
    cc hull.c $(pkg-config --cflags --libs synhull) -o hull
    is_dynamic hull || fail "the shared library was not linked"
    prints "0 1 3" env LD_LIBRARY_PATH="$(pkg-config --variable=libdir synhull)" ./hull
    is_linux || return 0
    cc -static hull.c $(pkg-config --static --cflags --libs synhull) -o hull
    ! readelf -d hull | grep -q NEEDED || fail "the program is not fully static"
    prints "0 1 3" ./hull
}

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

# Reads names, one on a line.
are_the_promised_exports() {
    sed -n 's/^function \([a-z_]*\).*/\1/p' "$here/abi.txt" | sort >promised
    sort | diff promised - >&2 || fail "the exports of $1"
}
