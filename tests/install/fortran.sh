#!/bin/sh
# The Fortran module: against the header, then in use.
. "$(dirname "$0")/common.sh"
export LD_LIBRARY_PATH="$prefix/lib"
# The optimiser finds more to warn of, but is too slow to repeat.
gfortran() { command gfortran -std=f2018 ${kinds:--O1} -fcheck=all $WARNINGS "$@"; }

"$PYTHON" "$here/fortran_drift.py"

tests=$root/bindings/fortran/tests
cp "$root/bindings/fortran/example.f90" .

# Old codes widen the default kinds.
for kinds in "" -fdefault-integer-8 -fdefault-real-8 "-fdefault-integer-8 -fdefault-real-8 -fdefault-double-8"; do
    gfortran -c $(pkg-config --variable=fortran_source synhull)
    gfortran example.f90 synhull.o $(pkg-config --libs synhull) -o survey
    prints "1 2 4 enclose 6.0" ./survey

    for program in suite kinds figures groups overlaps; do
        gfortran "$tests/$program.f90" synhull.o $(pkg-config --libs synhull) -o $program
        # -fcheck reports any array that is copied to be passed.
        prints "" sh -c "./$program 2>&1"
    done
    quietly ./suite components
    ! ./suite without-stat 2>stopped || fail "a failure without stat did not stop the program"
    grep -q 'synhull: .*differ' stopped || fail "a failure without stat did not say why"
done
