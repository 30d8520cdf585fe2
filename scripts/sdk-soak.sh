#!/usr/bin/env bash
# Checks mixed load under random faults against a model: [DURATION, such as 90s, 20m or 8h] [--seed N].
source scripts/common.sh

build release soak
# Without a cache for each thread, the heap that is in use can be told exactly.
GLIBC_TUNABLES=glibc.malloc.tcache_count=0 exec build/release/bin/soak "$@"
