#!/usr/bin/env bash
# Builds and runs the benchmarks, or the one named.
source scripts/common.sh

build release benchmarks
for benchmark in build/release/bin/bench_${1:-*}; do
    echo "== ${benchmark##*/bench_}"
    "$benchmark"
done
[[ -n ${1:-} ]] || ./sdk bindings bench
