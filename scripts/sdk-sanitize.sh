#!/usr/bin/env bash
# Runs the tests under the sanitizers: address, thread or both. Further arguments go to ctest.
source scripts/common.sh

presets=(address thread)
if [[ ${1:-} == @(address|thread) ]]; then
    presets=("$1")
    shift
elif [[ ${1:--} != -* ]]; then
    echo "usage: ./sdk sanitize [address|thread] [CTEST_ARGUMENT...]" >&2
    exit 2
fi

# The sanitizers need parts of the address space that some kernels hand out at random.
fixed_addresses=(setarch -R)
"${fixed_addresses[@]}" true 2>/dev/null || fixed_addresses=()

need_list test
need_list sanitize
for preset in "${presets[@]}"; do
    configure "$preset"
    "${fixed_addresses[@]}" cmake --build --preset "$preset" --parallel "$(nproc)"
    findings=build/$preset/findings
    rm -rf "$findings"
    mkdir "$findings"
    status=0
    "${fixed_addresses[@]}" ctest --preset "$preset" --parallel "$(nproc)" "$@" || status=$?
    # A test may overlook how a program that it started has ended.
    if grep -rl '^SUMMARY: ' "$findings" >/dev/null; then
        tail -v -n +1 "$findings"/*
        echo "sdk: the sanitizers have findings, which stay in $findings" >&2
        exit 1
    fi
    ((status == 0)) || exit "$status"
done
