#!/bin/bash
# Makes the Debian package and prints its path. With no build folder, it makes the release build first.
# Usage: packaging/build-deb.sh [BUILD_FOLDER [OUTPUT_FOLDER]]
# The package goes into the build folder by default. DEBFULLNAME and DEBEMAIL name its maintainer.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
# shellcheck source=packaging/dependencies.sh
source "$root/packaging/dependencies.sh"

if (($# == 0)); then
    install_missing "${build_packages[@]}" dpkg-dev >&2
    (cd "$root" && cmake --preset release && cmake --build --preset release) >&2
elif [[ -f $1/CMakeCache.txt ]]; then
    install_missing dpkg-dev >&2
else
    echo "$1 is not a build folder." >&2
    exit 2
fi
build=$(realpath "${1:-$root/build/release}")
output=$(realpath -m "${2:-$build}")

# This dates the changelog and every file, so that packaging one build twice gives the same bytes.
SOURCE_DATE_EPOCH=${SOURCE_DATE_EPOCH:-$(stat -c %Y "$build/bin/meterdesk")}
export SOURCE_DATE_EPOCH
declare -A fields=(
    [version]=$(sed -n 's/^CMAKE_PROJECT_VERSION:STATIC=//p' "$build/CMakeCache.txt")
    [architecture]=$(dpkg --print-architecture)
    [maintainer]="${DEBFULLNAME:-MeterDesk project} <${DEBEMAIL:-nobody@meterdesk.invalid}>"
    [date]=$(date -uR -d "@$SOURCE_DATE_EPOCH")
)

fill_in() {
    local text name
    text=$(<"$root/packaging/debian/$1")
    for name in "${!fields[@]}"; do
        text=${text//"\${$name}"/"${fields[$name]}"}
    done
    printf '%s\n' "$text"
}

umask 022
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
# dpkg-shlibdeps needs this layout to tell the package's own library from the system's.
tree=$scratch/debian/meterdesk
mkdir -p "$tree/DEBIAN"
printf 'Source: meterdesk\n\nPackage: meterdesk\nArchitecture: any\n' >"$scratch/debian/control"
DESTDIR=$tree cmake --install "$build" --prefix /usr >/dev/null

mapfile -t binaries < <(find "$tree/usr" -type f \( -path "$tree/usr/bin/*" -o -name '*.so' \))
strip --strip-unneeded --remove-section=.comment "${binaries[@]}"
# The core library is private, so the warning that its name has no version is dropped.
libraries=$(cd "$scratch" && dpkg-shlibdeps -O --warnings=0 "${binaries[@]}" \
    2> >(grep -v 'extract name.*libmeterdesk-core' >&2))
fields[libraries]=${libraries#shlibs:Depends=}

doc=$tree/usr/share/doc/meterdesk
ln -sf ../../common-licenses/GPL-3 "$doc/LICENSE"
install -m 644 "$root/packaging/debian/copyright" "$doc"
fill_in changelog >"$doc/changelog"
gzip -9n "$doc/changelog" "$tree"/usr/share/man/man1/*

fields[size]=$(du -sk --apparent-size "$tree/usr" | cut -f1)
fill_in control >"$tree/DEBIAN/control"
(cd "$tree" && find usr -type f -print0 | LC_ALL=C sort -z | xargs -0 md5sum >DEBIAN/md5sums)
find "$tree" -exec touch --no-dereference -d "@$SOURCE_DATE_EPOCH" {} +

package=$output/meterdesk_${fields[version]}_${fields[architecture]}.deb
mkdir -p "$output"
dpkg-deb --root-owner-group --build "$tree" "$package" >/dev/null
echo "$package"
