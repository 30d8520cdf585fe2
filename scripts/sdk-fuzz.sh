#!/usr/bin/env bash
# Fuzzes the parsers: [TARGET] [SECONDS] of processor time for each, 300 by default. See docs/fuzzing.md.
source scripts/common.sh

build=build/fuzz
seconds=300
targets=()
for argument in "$@"; do
    if [[ $argument == +([0-9]) ]]; then
        seconds=$argument
    elif [[ -f tests/fuzz/${argument}_target.cpp ]]; then
        targets+=("$argument")
    else
        echo "sdk: $argument is neither a count of seconds nor one of the targets in docs/fuzzing.md" >&2
        exit 2
    fi
done
((${#targets[@]} > 0)) || mapfile -t targets < <(basename -s _target.cpp tests/fuzz/*_target.cpp)

need_list build
need_list fuzz
flags="-O1 -gline-tables-only -D_GLIBCXX_ASSERTIONS -fsanitize=fuzzer-no-link,address,undefined"
flags+=" -fno-sanitize=vptr,function -fno-sanitize-recover=all"
# Clang puts the sanitizers into the program, so the shared library must be allowed to lack them.
cmake -S . -B $build -G Ninja --log-level=WARNING -DCMAKE_BUILD_TYPE=None -DLASAL_BUILD_TESTS=ON \
    -DCMAKE_C_COMPILER=clang-14 -DCMAKE_CXX_COMPILER=clang++-14 -DCMAKE_CXX_FLAGS="$flags" \
    -DLASAL_SELF_CONTAINED=ON -DCMAKE_CXX_STANDARD_LIBRARIES=-Wl,-z,undefs >/dev/null
cmake --build $build --parallel "$(nproc)" --target fuzzer fuzz_replay

# In memory if possible, since some targets flush files.
work=$(mktemp -d -p /dev/shm 2>/dev/null || mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir -p $build/findings

fuzzer() {
    TMPDIR=$work $build/bin/fuzzer --target="$target" -max_len=4096 -timeout=30 -malloc_limit_mb=512 \
        -artifact_prefix="$build/findings/$target-" "$@" 2>>"$log"
}

# Keeps the fewest inputs that reach all the code which the seeds do not.
merge() {
    local seeds=("$work/$target"/seeds/*)
    fuzzer -set_cover_merge=1 -use_counters=0 "$work/$target"/{seeds,corpus}
    rm "${seeds[@]}"
    $build/bin/fuzz_replay pack "$work/$target/seeds" >"$work/packed"
    cp "$work/packed" "tests/fuzz/corpus/$target.txt"
}

status=0
for target in "${targets[@]}"; do
    log=$build/$target.log
    : >"$log"
    for kind in seeds corpus; do
        $build/bin/fuzz_replay unpack "tests/fuzz/$kind/$target.txt" "$work/$target/$kind"
    done
    if fuzzer --cpu-seconds="$seconds" -print_final_stats=1 "$work/$target"/{corpus,seeds}; then
        echo "$target: $seconds s, $(sed -n 's/^stat::number_of_executed_units: *//p' "$log") inputs," \
            "$(grep -oP ' cov: \K\d+' "$log" | tail -1) edges, no finding"
    else
        status=1
        grep -v '^#[0-9]' "$log" | tail -n 60 >&2
        echo "$target: a finding; its input is in $build/findings, and the whole report in $log" >&2
    fi
    merge
done
exit $status
