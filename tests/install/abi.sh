#!/bin/sh
# What programs that are already linked rely on, and what the libraries bring into a link.
. "$(dirname "$0")/common.sh"
lib=$prefix/lib

"$PYTHON" "$here/abi.py" >describe.c
cc $WARNINGS -I"$prefix/include" describe.c -o describe
{ readelf -d "$lib/libsynhull.so" | sed -n 's/.*SONAME.*\[\(.*\)]/soname \1/p'; ./describe; } >abi.txt
diff -u "$here/abi.txt" abi.txt || fail "the ABI differs from tests/install/abi.txt, to which lines may only be added"

nm --dynamic --defined-only "$lib/libsynhull.so" | awk '{ print $3 }' | are_the_promised_exports libsynhull.so
nm --extern-only --defined-only "$lib/libsynhull.a" | awk 'NF == 3 { print $3 }' | are_the_promised_exports libsynhull.a

# With its own copy of the standard library, and a panic to catch.
rustc --edition 2024 --crate-type staticlib -O -C lto "$here/neighbour.rs" -o libneighbour.a
for archives in "$lib/libsynhull.a libneighbour.a" "libneighbour.a $lib/libsynhull.a"; do
    cc $WARNINGS -I"$prefix/include" "$here/neighbour.c" $archives -lm -lpthread -ldl -o both
    ./both || fail "a program linked with $archives"
done

size=$(wc -c <"$lib/libsynhull.so")
[ "$size" -lt 2500000 ] || fail "the shared library has $size bytes"
