#!/bin/sh
# The installed files and their removal, as a user of pkg-config or CMake meets them.
. "$(dirname "$0")/common.sh"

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

# A checkout whose path has a space installs, here to a relative prefix, and refuses what make cannot do there.
mkdir "my checkout"
for file in "$root"/*; do [ "$file" = "$root/target" ] || ln -s "$file" "my checkout"; done
ln -s "$BUILD" "my checkout/target"
make --silent -C "my checkout" BUILD=target --assume-old=library install PREFIX=local
grep -Fqx "prefix=$(pwd -P)/my\\ checkout/local" "my checkout/local/lib/pkgconfig/synhull.pc" || fail "a relative prefix"
! make -C "my checkout" BUILD=target npm 2>said && grep -q 'no space' said || fail "make went on in a path with a space"

# As a distribution stages it.
libdir=lib/$(cc -print-multiarch 2>/dev/null || true)
libdir=${libdir%/}
in_checkout install DESTDIR="$work/stage" PREFIX="$work/usr" LIBDIR="$libdir"
[ ! -e usr ] || fail "DESTDIR was ignored"
! grep -rq "$work/stage" stage || fail "DESTDIR leaked into a file"
cp -RP "stage$work/usr" usr
PKG_CONFIG_PATH=$work/usr/$libdir/pkgconfig
through_pkg_config
consume -DCMAKE_PREFIX_PATH="$work/usr"
in_checkout uninstall DESTDIR="$work/stage" PREFIX="$work/usr" LIBDIR="$libdir"
leaves_nothing stage
