# shellcheck shell=bash
# What the commands of ./sdk share. They run in the project's root.
set -euo pipefail
shopt -s extglob

as_root() {
    if [[ $(id -u) == 0 ]]; then "$@"; else sudo "$@"; fi
}

# Installs those of the Debian packages that are missing.
need() {
    if ! command -v dpkg-query >/dev/null; then
        echo "sdk: this is no Debian system; make sure that it has the counterparts of: $*" >&2
        return
    fi
    local package missing=()
    for package in "$@"; do
        [[ $(dpkg-query -W -f='${db:Status-Status}\n' "$package" 2>/dev/null) == *(*$'\n')installed* ]] ||
            missing+=("$package")
    done
    ((${#missing[@]} > 0)) || return 0
    echo "sdk: installing ${missing[*]}"
    as_root apt-get update -qq
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}

# The packages in scripts/packages/NAME*.txt.
need_list() {
    local packages
    mapfile -t packages < <(grep -hv '^\s*\(#\|$\)' "scripts/packages/$1"*.txt)
    need "${packages[@]}"
}

configure() {
    need_list build
    cmake --preset "$1" --log-level=WARNING >/dev/null
}

# build PRESET [TARGET...]
build() {
    configure "$1"
    cmake --build --preset "$1" --parallel "$(nproc)" ${2:+--target "${@:2}"}
}
