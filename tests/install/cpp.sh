#!/bin/sh
# The C++ header, with and without exceptions. The sanitizers see whether handles are released.
. "$(dirname "$0")/common.sh"
export LD_LIBRARY_PATH="$prefix/lib"
cxx() { c++ -pedantic -Wshadow -Wconversion $WARNINGS "$@"; }

for dialect in "-std=c++17 -fno-exceptions -fno-rtti" "-std=c++20 -fsanitize=address,undefined -fno-sanitize-recover=all"; do
    cxx $dialect "$root/bindings/cpp/tests/suite.cpp" $(pkg-config --cflags --libs synhull) -o suite
    ./suite
    ! sh -c 'ulimit -c 0; ./suite unchecked; exit' 2>stopped || fail "the value of a failure did not stop the program"
    grep -q 'point 0' stopped || fail "the value of a failure did not say why it stopped"
done

# Every C function is wrapped, but for the two shortcuts that points::interleaved stands for.
echo '#include <synhull.hpp>' | cxx -std=c++17 -E -x c++ $(pkg-config --cflags synhull) - |
    sed -n '/^namespace synhull/,$p' >wrappers
for name in $(sed -n '/_xy(/d; s/^function \([a-z_]*\).*/\1/p' "$here/abi.txt"); do
    grep -qw "$name" wrappers || fail "synhull.hpp does not wrap $name"
done
