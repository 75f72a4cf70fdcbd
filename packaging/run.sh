#!/bin/bash
# Installs what is missing, builds MeterDesk and opens the demo. Any arguments go to meterdesk instead of --demo.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
# shellcheck source=packaging/dependencies.sh
source "$root/packaging/dependencies.sh"

install_missing "${build_packages[@]}" >&2
(cd "$root" && cmake --preset release && cmake --build --preset release) >&2
exec "$root/build/release/bin/meterdesk" "${@:---demo}"
