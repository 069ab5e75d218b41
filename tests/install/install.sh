#!/bin/sh
# The installed files, the tarball and their removal, as a user of pkg-config or CMake meets them.
. "$(dirname "$0")/common.sh"
cp "$here/consumer/hull.c" .
cc() { command cc -std=c89 -pedantic $WARNINGS "$@"; }

through_pkg_config() {
    cc hull.c $(pkg-config --cflags --libs synhull) -o hull
    is_dynamic hull || fail "the shared library was not linked"
    prints "0 1 3" env LD_LIBRARY_PATH="$(pkg-config --variable=libdir synhull)" ./hull
    cc -static hull.c $(pkg-config --static --cflags --libs synhull) -o hull
    ! readelf -d hull | grep -q NEEDED || fail "the program is not fully static"
    prints "0 1 3" ./hull
}

leaves_nothing() {
    left=$(find "$1" ! -type d -o -name '*synhull*')
    [ -z "$left" ] || fail "uninstall left $left"
}

through_pkg_config
mv "$prefix" "$work/moved prefix"
consume -DCMAKE_PREFIX_PATH="$work/moved prefix"
mv "$work/moved prefix" "$prefix"
in_checkout uninstall PREFIX="$prefix"
leaves_nothing "$prefix"

# As a distribution stages it.
libdir=lib/$(cc -print-multiarch)
in_checkout install DESTDIR="$work/stage" PREFIX="$work/usr" LIBDIR="$libdir"
[ ! -e usr ] || fail "DESTDIR was ignored"
! grep -rq "$work/stage" stage || fail "DESTDIR leaked into a file"
cp -RP "stage$work/usr" usr
PKG_CONFIG_PATH=$work/usr/$libdir/pkgconfig
through_pkg_config
consume -DCMAKE_PREFIX_PATH="$work/usr"
in_checkout uninstall DESTDIR="$work/stage" PREFIX="$work/usr" LIBDIR="$libdir"
leaves_nothing stage

in_checkout dist DIST=synhull-under-test
mv "$BUILD/synhull-under-test.tar.gz" .
tar -xzf synhull-under-test.tar.gz
PKG_CONFIG_PATH=$work/synhull-under-test/lib/pkgconfig
through_pkg_config
consume -DCMAKE_PREFIX_PATH="$work/synhull-under-test"
