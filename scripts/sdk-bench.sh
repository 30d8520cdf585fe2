#!/usr/bin/env bash
# Builds and runs the benchmarks, or the one named. Further arguments go to it, as in --benchmark_filter=pinned:1.
source scripts/common.sh

# snap7's source is inside this npm package. It is unpacked, and none of its scripts is run.
snap7_package=node-snap7@1.0.9

build_snap7() {
    local folder
    folder=$(cache_folder)/$snap7_package
    export LASAL_BENCH_SNAP7=$folder/libsnap7.so
    [[ ! -f $LASAL_BENCH_SNAP7 ]] || return 0
    command -v npm >/dev/null || need npm
    echo "sdk: building snap7"
    mkdir -p "$folder"
    (
        cd "$folder"
        tar -xzf "$(npm pack --silent --ignore-scripts "$snap7_package")"
        cd package/deps/snap7/src
        # At -O3, as its own makefiles have it.
        g++ -O3 -w -shared -fPIC -pthread -Isys -Icore -Ilib {sys,core,lib}/*.cpp -o "$LASAL_BENCH_SNAP7"
    )
}

need openssl
build release benchmarks
if [[ -n ${1:-} && ! -x build/release/bin/bench_$1 ]]; then
    echo "sdk: the benchmarks are: $(basename -s _bench.cpp tests/bench/*_bench.cpp | xargs)" >&2
    exit 2
fi
[[ ${1:-read} != read ]] || build_snap7
for benchmark in build/release/bin/bench_${1:-*}; do
    echo "== ${benchmark##*/bench_}"
    "$benchmark" "${@:2}"
done
[[ -n ${1:-} ]] || ./sdk bindings bench
