#!/usr/bin/env bash
# The Python and C# packages: test them (arguments go to pytest), pack them into dist/, or bench.
source scripts/common.sh

export PYTHONDONTWRITEBYTECODE=1
python=/usr/bin/python3
runtime=(lib/all drivers/all api/all)

# pack FOLDER [WINDOWS_BUILD...]
pack() {
    local system natives
    natives=("linux-$(uname -m | sed 's/x86_64/x64/; s/aarch64/arm64/; s/armv.*/arm/; s/i.86/x86/')=build/release")
    build release "${runtime[@]}" lasal_python LasalNet
    for system in "${@:2}"; do
        build "$system" "${runtime[@]}" LasalNet
        natives+=("$([[ $system == win32 ]] && echo win-x86 || echo win-x64)=build/$system")
    done
    rm -f "$1"/lasal-*.whl "$1"/Lasal.*.nupkg
    "$python" bindings/packaging/lasal_wheel.py build/release "$1"
    "$python" bindings/packaging/lasal_nuget.py "$1" "${natives[@]}"
}

need_list bindings
case ${1:-test} in
test)
    pack build/release/packages
    build release lasal-peer
    PYTHONPATH=tests/support "$python" -m pytest -q -p no:cacheprovider tests/bindings "${@:2}"
    ;;
pack)
    windows=()
    for system in win32 win64; do
        if [[ -f build/$system/CMakeCache.txt ]]; then
            windows+=("$system")
        else
            echo "sdk: the NuGet package will lack $system; ./sdk windows --no-tests builds it" >&2
        fi
    done
    pack dist "${windows[@]}"
    ;;
bench)
    pack build/release/packages
    build release lasal-peer read_loop
    rm -rf build/release/packages/installed
    "$python" -m zipfile --extract build/release/packages/lasal-*.whl build/release/packages/installed
    PYTHONPATH=tests/support:build/release/packages/installed "$python" tests/bindings/bench.py
    ;;
*)
    echo "usage: ./sdk bindings [test [PYTEST_ARGUMENT...] | pack | bench]" >&2
    exit 2
    ;;
esac
