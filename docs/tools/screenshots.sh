#!/bin/bash
# Takes the README's screenshot of the demo. It needs xvfb, xauth and imagemagick.
# Usage: docs/tools/screenshot.sh METERDESK
set -euo pipefail
[[ -n ${IN_XVFB:-} ]] || IN_XVFB=1 exec xvfb-run -a -s "-screen 0 1340x720x24" "$0" "$@"

HOME=$(mktemp -d)
trap 'jobs -p | xargs -r kill; rm -rf "$HOME"' EXIT
"$1" --demo --lang en &
sleep 4
import -window root -strip "$(dirname "$0")/../overview.png"
