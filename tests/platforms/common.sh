# Sourced by each script here, in the checkout. Leaves it in an empty directory.
. tests/install/helpers.sh
cross=$BUILD/cross
guest=$root/tests/guest
unset SYNHULL_SIMD

# Makes wine ready, with its server kept up until the script ends.
start_wine() {
    export WINEPREFIX="$work/wine" WINEDEBUG=-all WINEDLLOVERRIDES="mscoree,mshtml,winemenubuilder.exe="
    mkdir "$WINEPREFIX"
    trap 'wineserver --kill; wineserver --wait; rm -rf "$work"' EXIT
    wineserver --persistent
    quietly wineboot --init
    x86_64-w64-mingw32-gcc $WARNINGS -shared "$guest/windows/prng.c" -o "$WINEPREFIX/drive_c/windows/system32/bcryptprimitives.dll"
}

answers_as_the_host_does() {
    "$@" >answers.txt || fail "$*"
    diff --strip-trailing-cr "$cross/answers.txt" answers.txt >&2 || fail "$* does not answer as the host does"
}
