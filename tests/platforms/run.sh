#!/bin/sh
# Usage: tests/platforms/run.sh RUST_TARGET GNU_PREFIX
# Installs the libraries that CMake has built for the target, and runs programs against them under an emulator.
. tests/platforms/common.sh
target=$1 tools=$2
prefix=$work/prefix
quietly "$CMAKE" --install "$cross/$target" --prefix "$prefix"
static="$prefix/lib/libsynhull.a $(sed -n 's/^Libs.private://p' "$prefix/lib/pkgconfig/synhull.pc")"
shared="-L$prefix/lib -lsynhull -lm"
hosts="fences float_state small_stack out_of_memory worker_threads many_callers"

case $target in
*-windows-*)
    start_wine
    export WINEPATH="$prefix/bin" GUEST_STRIDE=3
    run=wine exe=.exe system=Windows loaded=$prefix/bin/synhull.dll
    host_parts=$guest/windows/imports.c host_libraries="-Wl,-Bstatic -lpthread"
    "$tools-objdump" -p "$loaded" | sed -n '/Ordinal.Name Pointer/,/^$/s/.*[0-9]\] //p' | are_the_promised_exports "$loaded"
    ;;
*)
    export LD_LIBRARY_PATH="$prefix/lib" GUEST_STRIDE=7
    run="qemu-$(echo "${target%%-*}" | sed s/i686/i386/) -L /usr/$tools" exe= system=Linux loaded=$prefix/lib/libsynhull.so
    # Where the processor can run it, its own x87 is the better witness, for qemu's never traps.
    loader=/usr/$tools/lib/ld-linux.so.2
    if [ -e "$loader" ] && "$loader" --version 2>/dev/null | grep -q ld.so; then
        run="$loader --library-path $prefix/lib:/usr/$tools/lib" GUEST_STRIDE=3
    fi
    host_parts= host_libraries="-lpthread -ldl"
    hosts="$hosts ending_threads"
    "$tools-nm" --dynamic --defined-only "$loaded" | awk '{ print $3 }' | are_the_promised_exports "$loaded"
    ;;
esac

compile() { "$tools-gcc" -std=gnu11 -D_GNU_SOURCE -O1 $WARNINGS -I"$prefix/include" "$@"; }
passes() { "$guest/silently" timeout 900 $run "$@"; }

for libraries in "$shared" "$static"; do
    compile "$root"/c-tests/*.c $libraries -o suite$exe
    passes ./suite$exe
done
compile "$root/tests/platforms/answers.c" $shared -o answers$exe
answers_as_the_host_does $run ./answers$exe

# An emulator is slow, so only Windows, where the two libraries start and end differently, runs everything twice.
compile -c "$guest"/report.c "$guest"/fence.c "$guest"/inputs.c "$guest"/tasks.c "$guest"/catalogue.c $host_parts
common=$(echo ./*.o)
if [ $system = Windows ]; then
    compile "$root/tests/platforms/answers.c" $static -o answers$exe
    answers_as_the_host_does $run ./answers$exe
    set -- "$shared" "$static"
else
    set -- "$static"
fi
for libraries; do
    for host in $hosts; do
        [ $host = out_of_memory ] && heap=$guest/heap.c || heap=
        compile "$guest/$host.c" $heap $common $libraries $host_libraries -o $host$exe
        passes ./$host$exe
    done
done
compile "$guest/reloading.c" "$guest/heap.c" report.o $host_parts $host_libraries -o reloading$exe
passes ./reloading$exe "$(realpath --relative-to=. --no-symlinks "$loaded")"

# A cross build finds this package, and passes over the host's.
in_checkout install PREFIX="$work/host"
quietly "$CMAKE" -S "$root/tests/platforms/consumer" -B consumer -DCMAKE_PREFIX_PATH="$work/host;$prefix" \
    -DCMAKE_SYSTEM_NAME=$system -DCMAKE_SYSTEM_PROCESSOR="${target%%-*}" -DCMAKE_C_COMPILER="$tools-gcc"
quietly "$CMAKE" --build consumer
for kind in shared static; do prints "0 1 3" $run consumer/$kind$exe; done
# Nor does the host's build take it.
! "$CMAKE" -S "$root/tests/platforms/consumer" -B native -DCMAKE_PREFIX_PATH="$prefix" >said 2>&1 &&
    grep -q "for $target" said || fail "a native build took the package for $target"
echo "$target passes"
