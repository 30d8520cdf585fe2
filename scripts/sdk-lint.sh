#!/usr/bin/env bash
# Checks format and code: clang-format, clang-tidy, shellcheck, flake8, mypy.
source scripts/common.sh

need_list lint
# Without them the glue of the bindings is left out of the build, and so of the checks.
need_list bindings
# A folder of its own, so that a build can run meanwhile, and with a plain command for each source.
configure release -B build/lint -DCMAKE_UNITY_BUILD=OFF -DLASAL_PRECOMPILE=OFF

# Runs a command on the project's files that match the patterns after "--", if there are any.
on_files() {
    local command=()
    while [[ $1 != -- ]]; do
        command+=("$1")
        shift
    done
    git ls-files -z --cached --others --exclude-standard "$@" | xargs -0 --no-run-if-empty "${command[@]}"
}

on_files clang-format --dry-run --Werror -- '*.c' '*.h' '*.cpp' '*.hpp'
on_files shellcheck --external-sources -- sdk .ci/run '*.sh'
on_files /usr/bin/python3 -m flake8 -- '*.py' '*.pyi'
on_files /usr/bin/python3 -m mypy --strict --cache-dir build/mypy -- 'scripts/*.py'
/usr/bin/python3 -m mypy --strict --cache-dir build/mypy bindings/python/lasal bindings/packaging
/usr/bin/python3 scripts/tidy.py build/lint
echo "lint: clean"
