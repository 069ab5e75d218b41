#!/bin/sh
# CMake builds synhull from source.
. "$(dirname "$0")/common.sh"

consume -DSYNHULL_CHECKOUT="$root" -DSYNHULL_BUILD_DIR="$BUILD"

# A repository of the working tree, so that what is tested is not the last commit.
git init --quiet repository
git -C repository symbolic-ref HEAD refs/heads/main
git -C repository --work-tree="$root" add --all
git -C repository -c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false commit --quiet -m Snapshot

# Optimising would take most of the time, and changes nothing that is tested here.
export CARGO_PROFILE_RELEASE_OPT_LEVEL=0 CARGO_PROFILE_RELEASE_LTO=off CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16
consume -DSYNHULL_URL="file://$work/repository"
