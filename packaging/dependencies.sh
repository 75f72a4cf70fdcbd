# shellcheck shell=bash
# The Debian 12 packages that building and testing need. Source it, then call install_missing.

# shellcheck disable=SC2034 # The scripts that source this file use them.
build_packages=(g++ cmake ninja-build ccache qt6-base-dev qt6-serialbus-dev qt6-serialport-dev qt6-svg-dev
    libqt6opengl6-dev qt6-tools-dev qt6-tools-dev-tools qt6-l10n-tools qt6-translations-l10n qt6-qpa-plugins
    fonts-dejavu-core fonts-wqy-microhei
    qt6-multimedia-dev libqt6sql6-sqlite libzip-dev libmuparser-dev)
# shellcheck disable=SC2034
test_packages=(pkg-config libmodbus-dev mbpoll python3-pymodbus python3-serial python3-serial-asyncio
    python3-openpyxl python3-jsonschema poppler-utils libqcustomplot-dev
    dpkg-dev lintian strace appstream desktop-file-utils)

install_missing() {
    if ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian, so nothing is installed. The build needs the equivalents of: $*" >&2
        return
    fi
    local missing=() as_root=() package
    for package in "$@"; do
        [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] || missing+=("$package")
    done
    ((${#missing[@]} > 0)) || return 0
    ((EUID == 0)) || as_root=(sudo)
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
}
