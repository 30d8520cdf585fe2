#!/usr/bin/env bash
# wine.sh PROGRAM.exe [ARGUMENT...]: runs a Win32 or Win64 program in the project's own Wine prefix.
# wine.sh --start: starts Wine until it has been idle for 15 s, which saves seconds for each program.
# shellcheck source=scripts/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

WINEPREFIX=$(cache_folder)/wine
export WINEPREFIX WINEDEBUG=${WINEDEBUG:--all} LC_ALL=C.UTF-8
# No offer to download Mono or Gecko, no entries in the user's menus, and no debugger that waits after a crash.
export WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe,winedbg.exe='
unset DISPLAY WAYLAND_DISPLAY
mkdir -p "$WINEPREFIX"

# Debian's "wine" starts the 32-bit loader whenever that is installed.
wine=wine
can_run win32 || wine=/usr/lib/wine/wine64

[[ $1 == --start ]] || exec "$wine" "$@"
# It refuses if it runs already.
wineserver --persistent=15 &>/dev/null </dev/null || true
"$wine" wineboot &>"$WINEPREFIX.log" </dev/null
