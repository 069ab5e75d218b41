#!/bin/sh
# The Fortran module: against the header, then in use.
. "$(dirname "$0")/common.sh"
export LD_LIBRARY_PATH="$prefix/lib"
gfortran() { command gfortran -std=f2018 -O1 -fcheck=all $WARNINGS "$@"; }

"$PYTHON" "$here/fortran_drift.py"

cp "$root/bindings/fortran/example.f90" .
gfortran -c $(pkg-config --variable=fortran_source synhull)
gfortran example.f90 synhull.o $(pkg-config --libs synhull) -o survey
prints "1 2 4 enclose 6.0" ./survey

gfortran "$root/bindings/fortran/tests/suite.f90" synhull.o $(pkg-config --libs synhull) -o suite
# -fcheck reports any array that is copied to be passed.
prints "" sh -c './suite 2>&1'
quietly ./suite components
! ./suite without-stat 2>stopped || fail "a failure without stat did not stop the program"
grep -q 'synhull: .*differ' stopped || fail "a failure without stat did not say why"
