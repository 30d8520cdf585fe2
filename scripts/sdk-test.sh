#!/usr/bin/env bash
# Builds and runs the tests. Arguments go to ctest, as in -R conformance.
source scripts/common.sh

need_list test
build release
ctest --preset release --parallel "$(nproc)" "$@"
