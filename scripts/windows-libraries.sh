#!/usr/bin/env bash
# windows-libraries.sh win32|win64 [LIBRARY...]
# Builds the libraries that Debian lacks for MinGW from its source packages, and gathers them in
# build/libraries/TARGET. Each stays in the user's cache until its recipe here changes.
source scripts/common.sh

target=$1
libraries=("${@:2}")
((${#libraries[@]} > 0)) || libraries=(fmtlib pugixml googletest openssl curl libusb-1.0)
toolchain=$PWD/packaging/toolchains/$target.cmake
gathered=$PWD/build/libraries/$target
triplet=$(triplet_of "$target")

# ---- Recipes. Each runs in the unpacked source and installs to $prefix. ----

# cmake/Settings.cmake says why C++ needs -fno-ipa-ra.
with_cmake() {
    cmake -S . -B built -G Ninja --toolchain "$toolchain" -DCMAKE_INSTALL_PREFIX="$prefix" -DCMAKE_BUILD_TYPE=None \
        -DCMAKE_C_FLAGS=-O1 -DCMAKE_CXX_FLAGS='-O2 -fno-ipa-ra' -DBUILD_SHARED_LIBS=OFF -DBUILD_TESTING=OFF "$@"
    cmake --build built --parallel "$(nproc)" --target install
}

build_fmtlib() {
    with_cmake -DFMT_DOC=OFF -DFMT_TEST=OFF -DCMAKE_CXX_STANDARD=20
}

build_pugixml() {
    with_cmake
}

build_googletest() {
    with_cmake -DCMAKE_CXX_FLAGS=-O0 -DCMAKE_CXX_STANDARD=20
}

# TLS 1.2 and 1.3 with their usual algorithms. It reads no configuration file and loads no module: on Windows
# anybody may create the folder that it would look in.
build_openssl() {
    local without=(
        shared module dso engine legacy autoload-config atexit tests makedepend ui-console async comp
        dtls ssl3 srp srtp cms cmp ct ts rfc3779 nextprotoneg ssl-trace
        aria bf blake2 camellia cast dsa ec2m gost idea md4 mdc2 ocb rc2 rc4 rmd160 seed siphash siv sm2 sm3 sm4 whirlpool
    )
    local platform=mingw
    [[ $target == win32 ]] || platform=mingw64
    # Debian's assembler code for position independence is for ELF.
    [[ ! -f debian/patches/pic.patch ]] || patch -R -p1 <debian/patches/pic.patch
    CC=$triplet-gcc-posix AR=$triplet-ar RANLIB=$triplet-ranlib RC=$triplet-windres CFLAGS=-O1 \
        perl Configure "$platform" --prefix="$prefix" --libdir=lib "${without[@]/#/no-}"
    make -j"$(nproc)" build_libs OPENSSLDIR='C:/Program Files/Common Files/SSL'
    make install_dev
}

# For plain FTP to a numeric address. HTTP stays in, unused, since Debian's patches call a function of it from FTP.
build_curl() {
    local without=(
        ALTSVC COOKIES CRYPTO_AUTH DICT DOH FILE GETOPTIONS GOPHER HSTS IMAP LDAP LDAPS MQTT NETRC NTLM POP3
        PROGRESS_METER PROXY RTSP SHUFFLE_DNS SMB SMTP SOCKETPAIR TELNET TFTP
    )
    local off=(
        BUILD_CURL_EXE CURL_ENABLE_SSL CURL_USE_LIBPSL CURL_USE_LIBSSH2 CURL_ZLIB ENABLE_MANUAL
        ENABLE_THREADED_RESOLVER ENABLE_UNIX_SOCKETS PICKY_COMPILER USE_LIBIDN2
    )
    without=("${without[@]/#/-DCURL_DISABLE_}")
    off=("${off[@]/#/-D}")
    # Most of the time would go into reading windows.h, also for the files that are left empty.
    echo 'target_precompile_headers(libcurl PRIVATE curl_setup.h)' >>lib/CMakeLists.txt
    with_cmake "${without[@]/%/=ON}" "${off[@]/%/=OFF}"
}

# Under the LGPL, so it is a DLL that users can replace, and its source and this recipe go with its notice.
build_libusb-1.0() {
    ./configure --host="$triplet" --prefix="$prefix" --disable-static \
        CC="$triplet-gcc-posix -static-libgcc" CXX="$triplet-g++-posix" CFLAGS='-O1 -w'
    make -j"$(nproc)" install-strip
    local source=$prefix/notices/libusb-1.0-source
    mkdir "$source"
    cp COPYING ../*.tar.* "$source"
    declare -f "${FUNCNAME[0]}" >"$source/recipe.txt"
}

# ---- Sources ----

apt_folder=$(cache_folder)/$target/apt
private_apt=(-o Dir::Etc::SourceList="$apt_folder/sources.list" -o Dir::Etc::SourceParts=/dev/null
    -o Dir::State::Lists="$apt_folder/lists" -o Dir::Cache="$apt_folder/cache" -o APT::Sandbox::User="$(id -un)")

# The source counterparts of the system's Debian archives.
source_list() {
    # shellcheck disable=SC2016 # The fields are apt's.
    apt-get indextargets --format 'deb-src [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $(REPO_URI) $(RELEASE) main' \
        'Origin: Debian' 'Created-By: Packages' | sort -u
}

# Reads the index of source packages, and leaves the system's lists as they are.
update_sources() {
    [[ -z ${sources_updated:-} ]] || return 0
    mkdir -p "$apt_folder"/{lists,cache/archives}/partial
    # Both targets may be built at once, and the system's apt refuses a second caller.
    {
        flock 8
        [[ -n $(source_list) ]] || as_root apt-get update -qq
    } 8>"$(cache_folder)/lock"
    source_list >"$apt_folder/sources.list"
    apt-get "${private_apt[@]}" update -qq
    sources_updated=yes
}

# Unpacks the newest version that downloads into ./source. An index may name one that the mirror has dropped.
fetch() {
    local version
    for version in $(apt-cache "${private_apt[@]}" showsrc --only-source "$1" | sed -n 's/^Version: //p' | sort -urV); do
        if apt-get "${private_apt[@]}" source -qq --only-source --download-only "$1=$version"; then
            dpkg-source --no-check -x ./*.dsc source
            echo "$version" >version
            return
        fi
        rm -f ./*
    done
    echo "no version of the source package $1 could be downloaded"
    return 1
}

# ---- The cache ----

build_library() {
    local library=$1 work=$prefix.work
    echo "sdk: building $library for $target"
    update_sources
    rm -rf "$prefix" "$work"
    mkdir -p "$prefix/notices" "$work"
    # In the background, since a tested command would run with "set -e" turned off.
    (
        cd "$work"
        fetch "$library"
        cd source
        "build_$library"
        { echo "$library $(<../version), from Debian's source package"; echo; cat debian/copyright; } \
            >"$prefix/notices/$library.txt"
    ) >"$prefix.log" 2>&1 &
    if ! wait $!; then
        tail -n 30 "$prefix.log" >&2
        echo "sdk: $library did not build for $target; see $prefix.log" >&2
        exit 1
    fi
    rm -rf "$work"
    touch "$prefix.done"
}

mkdir -p "$(cache_folder)/$target" "$gathered"/{include,share/cmake}
exec 9>"$(cache_folder)/$target/lock"
flock 9
for library in "${libraries[@]}"; do
    recipe=$({ declare -f with_cmake "build_$library"; "$triplet-gcc-posix" --version; } | sha256sum)
    prefix=$(cache_folder)/$target/$library-${recipe:0:12}
    [[ -f $prefix.done ]] || build_library "$library"
    cp -a "$prefix/." "$gathered"
done
# No package holds any of it.
rm -f "$gathered/notices/googletest.txt"

# Libraries that are all headers are the same for every system.
ln -sfn /usr/include/boost /usr/include/CLI "$gathered/include"
cp -a /usr/share/cmake/CLI11 "$gathered/share/cmake"
