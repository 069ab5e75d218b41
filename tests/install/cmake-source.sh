#!/bin/sh
# CMake builds synhull from source.
. "$(dirname "$0")/common.sh"

consume -DSYNHULL_CHECKOUT="$root" -DSYNHULL_BUILD_DIR="$BUILD"

# On its own, CMake installs what make does.
quietly cmake -S "$root" -B alone -DSYNHULL_BUILD_DIR="$BUILD" -DCMAKE_INSTALL_PREFIX="$work/by-cmake"
quietly cmake --build alone
quietly cmake --install alone
diff -r -x synhull.pc "$prefix" by-cmake || fail "CMake and make install different files"
(cd / && find "$work/by-cmake" ! -type d | sort) >installed
sort alone/install_manifest.txt | diff installed - || fail "CMake's list of what it installed"

# A repository of the working tree, so that what is tested is not the last commit.
git init --quiet repository
git -C repository symbolic-ref HEAD refs/heads/main
git -C repository --work-tree="$root" add --all
git -C repository -c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false commit --quiet -m Snapshot

# Optimising would take most of the time, and changes nothing that is tested here.
export CARGO_PROFILE_RELEASE_OPT_LEVEL=0 CARGO_PROFILE_RELEASE_LTO=off CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16
consume -DSYNHULL_URL="file://$work/repository"

# The installed programs need neither the build tree nor the place where they were installed.
quietly cmake --install project/build --prefix "$work/installed project"
rm -rf project
mv "installed project" moved
prints "Ash Birch Dale enclose 6" moved/bin/towns
