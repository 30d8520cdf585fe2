#!/usr/bin/env bash
# Builds everything, or the targets named, in build/release.
source scripts/common.sh

build release "$@"
