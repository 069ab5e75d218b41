#!/bin/sh
# The C++ header, with and without exceptions. The sanitizers see whether handles are released.
. "$(dirname "$0")/common.sh"
export LD_LIBRARY_PATH="$prefix/lib"
tests=$root/bindings/cpp/tests
compiler=g++
cxx() { $compiler -pedantic -Wshadow -Wconversion $WARNINGS "$@"; }

for dialect in "-std=c++17 -fno-exceptions -fno-rtti" "-std=c++20 -fsanitize=address,undefined -fno-sanitize-recover=all"; do
    cxx $dialect "$tests/suite.cpp" $(pkg-config --cflags --libs synhull) -o suite
    ./suite
    ! sh -c 'ulimit -c 0; ./suite unchecked; exit' 2>stopped || fail "the value of a failure did not stop the program"
    grep -q 'point 0' stopped || fail "the value of a failure did not say why it stopped"
done

# Usage: does_not_compile MESSAGE ARGUMENT...
does_not_compile() {
    message=$1
    shift
    ! cxx -fsyntax-only $(pkg-config --cflags synhull) "$@" 2>errors || fail "$compiler accepted $*"
    grep 'error:' errors >reasons
    head -n 1 reasons | grep -q "$message" || fail "$compiler did not say '$message' for $*: $(cat errors)"
}

# The two differ on narrowing. Only g++ brings its sanitizers' libraries along.
eigen="-isystem $(pkg-config --variable=prefix eigen3)/include/eigen3"
for compiler in g++ clang++; do
    [ $compiler = g++ ] && checks="-fsanitize=address,undefined -fno-sanitize-recover=all" ||
        checks="-fsanitize=undefined -fsanitize-trap=undefined"
    for program in ranges accessors numbers eigen figures groups overlaps; do
        cxx -std=c++17 $checks $eigen "$tests/$program.cpp" $(pkg-config --cflags --libs synhull) -o $program
        ./$program
    done
    # The optimiser finds more to warn of, and relies on alignment.
    for program in accessors numbers; do
        cxx -std=gnu++20 -O2 "$tests/$program.cpp" $(pkg-config --cflags --libs synhull) -o $program
        ./$program
    done

    does_not_compile 'evenly spaced' -std=c++17 -DDEQUE "$tests/mistakes.cpp"
    does_not_compile 'evenly spaced' -std=c++17 -DEXPRESSION $eigen "$tests/mistakes.cpp"
    does_not_compile 'of one type' -std=c++17 -DMIXED_COLUMNS "$tests/mistakes.cpp"
    does_not_compile 'of one type' -std=c++17 -DMIXED_PAIR "$tests/mistakes.cpp"
    does_not_compile 'must be double, float' -std=c++17 -DWIDE_GETTER "$tests/mistakes.cpp"
    does_not_compile 'labels must be integers' -std=c++17 -DREAL_LABELS "$tests/mistakes.cpp"
    does_not_compile 'before the reference' -std=c++17 -DREFERENCE_FIRST "$tests/mistakes.cpp"
    does_not_compile 'name the measures' -std=c++17 -DNO_MEASURE "$tests/mistakes.cpp"

    echo '#include <synhull.hpp>' >old.cpp
    for standard in c++98 c++11 c++14; do
        does_not_compile 'include synhull\.h ' -std=$standard old.cpp
        prints 1 grep -c . reasons
    done
done

# Each part includes what it uses.
for part in "$prefix"/include/synhull/*.hpp; do
    echo "#include <synhull/${part##*/}>" | cxx -std=c++17 -fsyntax-only -x c++ $(pkg-config --cflags synhull) -
done

# Every C function is wrapped, but for the two shortcuts that points::interleaved stands for.
echo '#include <synhull.hpp>' | cxx -std=c++17 -E -x c++ $(pkg-config --cflags synhull) - |
    sed -n '/^namespace synhull/,$p' >wrappers
for name in $(sed -n '/_xy(/d; s/^function \([a-z_]*\).*/\1/p' "$here/abi.txt"); do
    grep -qw "$name" wrappers || fail "synhull.hpp does not wrap $name"
done
