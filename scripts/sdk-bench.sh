#!/usr/bin/env bash
# Builds and runs the benchmarks.
source scripts/common.sh

build release bench_read lasal-peer
build/release/bin/bench_read "$@"
