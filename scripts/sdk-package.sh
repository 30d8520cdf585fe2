#!/usr/bin/env bash
# Fills dist/ with packages for linux, win32 and win64, or those named, and tries them; --no-tests only fills it.
source scripts/common.sh

version=$(sed -n 's/^project(Lasal32 VERSION \([0-9.]*\).*/\1/p' CMakeLists.txt)
staging=$PWD/build/staging
umask 022

# add_notices FOLDER DEBIAN_PACKAGE...: the notices of the libraries inside our binaries.
add_notices() {
    local folder=$1 package licence
    mkdir -p "$folder/common-licenses"
    for package in libboost1.81-dev libcli11-dev "${@:2}"; do
        cp "/usr/share/doc/$package/copyright" "$folder/$package.txt"
    done
    # Debian's notices refer to the texts of common licences, also for files that we do not use.
    grep -rhoP '/usr/share/common-licenses/[\w.-]*\w' "$folder" | sort -u | while read -r licence; do
        [[ ! -f $licence ]] || cp "$licence" "$folder/common-licenses"
    done
}

add_manual() {
    mkdir -p "$1"
    git ls-files -z README.md CHANGELOG.md 'LICENSE*' docs samples | xargs -0 cp --parents -t "$1"
}

# stage PRESET NAME PREFIX COMPONENT...: installs to $staging/NAME/PREFIX.
stage() {
    local component
    rm -rf "${staging:?}/$2"
    for component in "${@:4}"; do
        DESTDIR=$staging/$2 cmake --install "build/$1" --prefix "$3" --component "$component" --strip >/dev/null
    done
}

# What Debian packages the programs and libraries under a folder need, other than ours.
system_dependencies() {
    local binaries
    mapfile -t binaries < <(find "$1" -type f -exec file {} + | sed -n 's/: *ELF .*//p')
    ((${#binaries[@]} > 0)) || return 0
    mkdir -p "$staging/debian"
    touch "$staging/debian/control"
    (cd "$staging" && dpkg-shlibdeps -O -xliblasal32-1 -S"$staging/liblasal32-1" \
        -l"$staging/liblasal32-1/usr/lib" --warnings=0 "${binaries[@]}") | sed -n 's/^shlibs:Depends=//p'
}

# debian_package NAME COMPONENT
debian_package() {
    local root=$staging/$1 architecture depends
    architecture=$(dpkg --print-architecture)
    stage release "$1" /usr "$2"
    mkdir -p "$root/DEBIAN"
    if [[ $2 == runtime ]]; then
        add_notices "$root/usr/share/doc/$1/notices" libfmt-dev libpugixml-dev
        echo "activate-noawait ldconfig" >"$root/DEBIAN/triggers"
        printf "%s 1 $1 (>= $version)\n" libLasal32 libLasalPeer >"$root/DEBIAN/shlibs"
    elif [[ $2 == development ]]; then
        add_manual "$root/usr/share/doc/$1"
    fi
    [[ ! -d $root/etc ]] || find "$root/etc" -type f -printf '/etc/%P\n' >"$root/DEBIAN/conffiles"
    depends=$(system_dependencies "$root")
    {
        echo "Package: $1"
        echo "Version: $version"
        echo "Architecture: $architecture"
        echo "Maintainer: ${DEBFULLNAME:-The Lasal32 SDK project}${DEBEMAIL:+ <$DEBEMAIL>}"
        echo "Installed-Size: $(du -sk "$root" | cut -f1)"
        echo "Priority: optional"
        sed "s/@version@/$version/; s/@system@/$depends/" "packaging/debian/$1.control"
    } >"$root/DEBIAN/control"
    dpkg-deb --root-owner-group --build "$root" "dist/$1_${version}_$architecture.deb" >/dev/null
}

package_linux() {
    local name
    name=lasal32-$version-linux-$(uname -m)
    build_products release
    debian_package liblasal32-1 runtime
    debian_package liblasal32-dev development
    debian_package lasal-tools tools

    stage release linux "/$name" runtime development tools
    add_manual "$staging/linux/$name"
    add_notices "$staging/linux/$name/notices" libfmt-dev libpugixml-dev
    tar -czf "dist/$name.tar.gz" --owner=0 --group=0 -C "$staging/linux" "$name"
}

package_windows() {
    local name=lasal32-$version-$1
    local root=$staging/$1/$name
    prepare_windows "$1"
    build_products "$1"
    stage "$1" "$1" "/$name" runtime development tools
    add_manual "$root"
    cp -r "build/libraries/$1/notices" "$root"
    add_notices "$root/notices" mingw-w64-common gcc-mingw-w64-base
    rm -f "dist/$name.zip"
    (cd "$staging/$1" && zip -qr "$OLDPWD/dist/$name.zip" "$name")
}

choose_systems "linux win32 win64" "$@"
need_list package
mkdir -p dist
for system in "${systems[@]}"; do
    if [[ $system == linux ]]; then package_linux; else package_windows "$system"; fi
done
[[ " ${systems[*]} " != *" linux "* ]] || ./sdk bindings pack
(cd dist && sha256sum -- *.@(deb|gz|zip|whl|nupkg) | tee SHA256SUMS)

[[ -n $tested ]] || exit 0
for system in "${systems[@]}"; do
    [[ $system == linux ]] || start_wine
    PYTHONPATH=tests/support PYTHONDONTWRITEBYTECODE=1 LASAL_VERSION=$version LASAL_SYSTEMS=${systems[*]} \
        LASAL_CANNOT_RUN=$(can_run "$system" || echo yes) \
        /usr/bin/python3 -m pytest -q -rs -p no:cacheprovider tests/packaging/test_packages.py -k "$system"
done
