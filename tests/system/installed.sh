#!/bin/bash
# Installs a build to a prefix and packages it, then runs the programs from each, apart from the build and this tree.
# Usage: installed.sh BUILD_FOLDER
set -euo pipefail
checkout=$(realpath "$(dirname "$0")/../..")
build=$(realpath "$1")
scratch=$(realpath "$(mktemp -d)")
trap 'wait; rm -rf "$scratch"' EXIT
cd "$scratch"
cp "$checkout/packaging/smoke.sh" .

fail() {
    echo "$1" >&2
    exit 1
}

# The trace has every path that the programs try, so it also shows a fallback that happened to find nothing.
check_programs() {
    local prefix=$1 home
    home=$(mktemp -d -p "$scratch")
    local traced=(env -i PATH=/usr/bin:/bin LANG=C.UTF-8 HOME="$home" XDG_RUNTIME_DIR="$home"
        strace --follow-forks --seccomp-bpf -qq --trace=%file --output-append-mode --output="$home.trace")
    "${traced[@]}" ./smoke.sh demo 30 "$prefix/bin/meterdesk" --demo
    "${traced[@]}" ./smoke.sh log "$prefix/bin/meterdesk-cli"
    grep -qF "\"$prefix/lib/meterdesk/devices/zh-t08r.so\"" "$home.trace" || fail "The trace lacks $prefix's plugin."
    if grep -F -e "\"$build/" -e "\"$checkout/" "$home.trace" | grep -vF "\"$scratch"; then
        fail "The programs in $prefix look into the build or the checkout."
    fi
}

package=$("$checkout/packaging/build-deb.sh" "$build" "$scratch")
# It is the slowest part, so it runs beside the rest.
lintian --allow-root --fail-on error "$package" &
lintian=$!

cmake --install "$build" --prefix "$scratch/a prefix" >/dev/null
check_programs "$scratch/a prefix"

dpkg-deb -x "$package" unpacked
check_programs "$scratch/unpacked/usr"
desktop-file-validate unpacked/usr/share/applications/meterdesk.desktop
appstreamcli validate --no-net unpacked/usr/share/metainfo/*.xml
wait "$lintian" || fail "lintian found errors."
