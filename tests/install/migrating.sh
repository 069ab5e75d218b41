#!/bin/sh
# The replacements in docs/migrating.md, and its table, against the libraries that they replace.
. "$(dirname "$0")/common.sh"
export LD_LIBRARY_PATH="$prefix/lib"

against() {
    library=$1
    shift
    c++ -std=c++17 $WARNINGS "$here/migrating/$library.cpp" $(pkg-config --cflags --libs synhull) "$@" -o "$library"
    "./$library" || fail "$library"
}

against cgal -frounding-math -lgmp -lmpfr
against opencv -isystem "$(pkg-config --variable=includedir opencv4 2>/dev/null | grep . || echo /usr/include/opencv4)" \
    -lopencv_imgproc -lopencv_core
against geos -lgeos_c
against qhull -lqhull_r
