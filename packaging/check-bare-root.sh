#!/bin/bash
# Proves in bare Debian 12 roots that the committed code installs all that it needs. Run it as root on Debian 12.
# Usage: packaging/check-bare-root.sh [run|tests|package|clean]...
#   run      packaging/run.sh; then an installation, after its clone has been deleted
#   tests    tests/run.sh
#   package  packaging/build-deb.sh; then the package in a second root, off screen and under X
#   clean    deletes all that is kept between runs
# The default is run, tests and package. Each starts from a fresh root and a fresh clone of HEAD.
# The base system, the downloads and ccache are kept in $METERDESK_ROOTS, by default /var/tmp/meterdesk-roots.
set -euo pipefail
checkout=$(cd "$(dirname "$0")/.." && pwd)
# shellcheck source=packaging/dependencies.sh
source "$checkout/packaging/dependencies.sh"

cache=$(realpath -m "${METERDESK_ROOTS:-/var/tmp/meterdesk-roots}")
root=$cache/root
# Mounts made in these namespaces are never visible outside, and vanish with their processes however those end.
isolated=(unshare --mount --propagation private --pid --fork --kill-child)

fail() {
    echo "$1" >&2
    exit 1
}

delete() {
    local mounts
    # Somebody may have mounted something by hand, to look around in a root.
    mounts=$(findmnt --list --noheadings --output TARGET)
    [[ $'\n'$mounts/ != *$'\n'"$1"[/$'\n']* ]] || fail "Something is mounted in $1, so it is not deleted."
    rm -rf --one-file-system "$1"
}

debian_sources() {
    # shellcheck disable=SC2016 # apt expands these.
    apt-get indextargets --format 'deb $(REPO_URI) $(RELEASE) main' 'Origin: Debian' 'Component: main' \
        'Identifier: Packages' | grep -E ' bookworm(-updates|-security)? main$' | sort -u
}

make_base() {
    install_missing debootstrap
    debian_sources >/dev/null || apt-get update -qq
    local mirror proxy=''
    mirror=$(debian_sources | awk '$3 == "bookworm" && !found++ { print $2 }') || true
    [[ $mirror ]] || fail "apt knows no mirror of Debian 12 here."
    eval "$(apt-config shell proxy "Acquire::${mirror%%:*}::Proxy")"
    [[ $proxy && $proxy != DIRECT ]] || proxy=''
    delete "$cache/base.partial"
    env ${proxy:+"${mirror%%:*}_proxy=$proxy"} "${isolated[@]}" \
        debootstrap --variant=minbase --cache-dir="$cache/archives" bookworm "$cache/base.partial" "$mirror"
    mv "$cache/base.partial" "$cache/base"
}

fresh_root() {
    mkdir -p "$cache"/{archives,lists,ccache}
    [[ -d $cache/base ]] || make_base
    delete "$root"
    cp -a "$cache/base" "$root"
    cp --remove-destination /etc/resolv.conf /etc/hosts "$root/etc"
    debian_sources >"$root/etc/apt/sources.list"
    apt-config dump | sed -nE '/^Acquire::(https?::Proxy|Check-Valid-Until|Check-Date)/Ip' \
        >"$root/etc/apt/apt.conf.d/90host"
    echo force-unsafe-io >"$root/etc/dpkg/dpkg.cfg.d/throwaway"
    printf '#!/bin/sh\nexit 101\n' | install /dev/stdin "$root/usr/sbin/policy-rc.d" # Packages start no services.
    install "$checkout/packaging/smoke.sh" "$root/usr/local/bin/smoke"
    mkdir "$root/var/cache/ccache"
}

# The clone is made from outside, so that the root does not gain git and all that it depends on.
fresh_clone() {
    fresh_root
    git clone --quiet "file://$checkout" "$root/root/meterdesk"
    git -C "$root/root/meterdesk" log -1 --format='Checking %h %s'
}

# Runs the script on standard input in the root.
inside() {
    local proxies
    mapfile -t proxies < <(env | grep -iE '^(https?|no)_proxy=')
    # shellcheck disable=SC2016 # The inner shell expands these.
    "${isolated[@]}" bash -ec '
        cd "$1"
        mount -t proc proc root/proc
        mount -t devpts -o newinstance,ptmxmode=666 devpts root/dev/pts
        mount --bind archives root/var/cache/apt/archives
        mount --bind lists root/var/lib/apt/lists
        mount --bind ccache root/var/cache/ccache
        chroot root "${@:2}"' - "$cache" \
        env -i --chdir=/root HOME=/root PATH=/usr/local/bin:/usr/sbin:/usr/bin LANG=C.UTF-8 \
        CCACHE_DIR=/var/cache/ccache DEBIAN_FRONTEND=noninteractive "${proxies[@]}" \
        bash -euo pipefail -c "$(cat)" </dev/null
}

step_run() {
    fresh_clone
    inside <<'END'
cd meterdesk
smoke demo 3600 packaging/run.sh
cmake --install build/release --prefix /opt/meterdesk >/dev/null
cd ..
rm -r meterdesk
smoke demo 60 /opt/meterdesk/bin/meterdesk --demo
smoke log /opt/meterdesk/bin/meterdesk-cli
END
}

step_tests() {
    fresh_clone
    inside <<<'cd meterdesk; tests/run.sh'
}

step_package() {
    fresh_clone
    inside <<<'cd meterdesk; packaging/build-deb.sh'
    mv "$root"/root/meterdesk/build/release/meterdesk_*.deb "$cache/meterdesk.deb"
    fresh_root
    cp "$cache/meterdesk.deb" "$root/tmp"
    inside <<'END'
apt-get update -qq
apt-get install -y -qq --no-install-recommends /tmp/meterdesk.deb >/dev/null
smoke demo 60 meterdesk --demo
smoke log meterdesk-cli

# Only now, because its libraries could hide a dependency that the package lacks.
apt-get install -y -qq --no-install-recommends xvfb >/dev/null
mkfifo display
Xvfb -displayfd 3 3>display &
read -r number <display
DISPLAY=:$number QT_QPA_PLATFORM=xcb smoke demo 60 meterdesk --demo
END
}

step_clean() {
    local name
    for name in root base base.partial archives lists ccache meterdesk.deb; do
        delete "$cache/$name"
    done
}

(($# > 0)) || set -- run tests package
for step; do
    declare -F "step_$step" >/dev/null || fail "There is no step '$step'. The steps are run, tests, package and clean."
done
((EUID == 0)) || fail "Making a root needs root."
mkdir -p "$cache"
# What is kept here is run as root, and anybody can make a folder in /var/tmp.
[[ -O $cache ]] || fail "$cache belongs to another user."
exec 9>"$cache/lock"
flock --nonblock 9 || fail "Another run is using $cache."

for step; do
    began=$SECONDS
    "step_$step"
    echo "== $step: done in $((SECONDS - began)) s"
done
# A failure leaves its root behind, to be looked at.
delete "$root"
