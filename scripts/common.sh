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

# configure PRESET [CMAKE_ARGUMENT...]
configure() {
    need_list build
    cmake --preset "$@" --log-level=WARNING >/dev/null
}

# build PRESET [TARGET...]
build() {
    configure "$1"
    cmake --build --preset "$1" --parallel "$(nproc)" ${2:+--target "${@:2}"}
}

# What takes long to make and outlives a checkout.
cache_folder() {
    echo "${XDG_CACHE_HOME:-$HOME/.cache}/lasal32"
}

# The installed parts of a build: no tests and no samples.
build_products() {
    build "$1" lib/all drivers/all api/all tools/all bindings/all
}

# Installs the cross compilers, and builds the libraries that a Windows target needs.
prepare_windows() {
    need_list build
    need_list windows
    bash scripts/windows-libraries.sh "$1"
}

need_wine() {
    dpkg --print-foreign-architectures | grep -qx i386 || as_root dpkg --add-architecture i386
    need wine wine64 wine32:i386
}

# can_run SYSTEM: some kernels run no 32-bit code, and then Wine runs no Win32 program. It needs need_wine first.
can_run() {
    [[ $1 != win32 ]] || /lib/ld-linux.so.2 --version &>/dev/null || (($? != 126))
}

start_wine() {
    need_wine
    scripts/wine.sh --start
}

triplet_of() {
    case $1 in
    win32) echo i686-w64-mingw32 ;;
    win64) echo x86_64-w64-mingw32 ;;
    *) echo "sdk: the Windows targets are win32 and win64, not $1" >&2 && return 2 ;;
    esac
}

# choose_systems "ALL SYSTEMS" [SYSTEM...] [--no-tests]: sets $systems and $tested.
# shellcheck disable=SC2034 # The caller reads them.
choose_systems() {
    local argument
    systems=()
    tested=yes
    for argument in "${@:2}"; do
        if [[ $argument == --no-tests ]]; then
            tested=
        elif [[ " $1 " == *" $argument "* ]]; then
            systems+=("$argument")
        else
            echo "sdk: $argument is none of: $1 --no-tests" >&2
            exit 2
        fi
    done
    ((${#systems[@]} > 0)) || read -ra systems <<<"$1"
}
