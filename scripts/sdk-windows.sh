#!/usr/bin/env bash
# Builds for win32 and win64, or the one named, and runs the tests under Wine; --no-tests only builds.
source scripts/common.sh

choose_systems "win32 win64" "$@"
for system in "${systems[@]}"; do
    prepare_windows "$system"
    if [[ -z $tested ]]; then
        build_products "$system"
        continue
    fi
    build "$system"
    # The Windows programs also talk to a peer on Linux.
    build release lasal lasal-peer
    need python3-pyftpdlib python3-pytest
    start_wine
    if can_run "$system"; then
        ctest --preset "$system" --parallel "$(nproc)"
    else
        ctest --preset "$system" -R windows.binaries
        echo "sdk: NOT RUN: the tests of $system, since this kernel runs no 32-bit programs" >&2
    fi
done
