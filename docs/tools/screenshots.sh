#!/bin/bash
# Takes the pictures in docs/images from the demo. It needs xvfb, xauth, xdotool, openbox and imagemagick.
# Usage: docs/tools/screenshots.sh METERDESK
set -euo pipefail
[[ -n ${IN_XVFB:-} ]] || IN_XVFB=1 exec xvfb-run -a -s "-screen 0 1366x768x24" "$0" "$@"

images=$(dirname "$0")/../images
scratch=$(mktemp -d)
trap 'jobs -p | xargs -r kill; rm -rf "$scratch"' EXIT
mkdir -p "$images"
HOME=$scratch openbox &

take() {
    sleep 2
    import -window "$(xdotool getactivewindow)" -strip +dither -colors 255 "$images/$1.png"
}

press() {
    xdotool key --delay 400 "$@"
}

for language in en zh; do
    HOME=$scratch/$language "$1" --demo --lang "$language" &
    sleep 60 # Until the trend is full.
    take "overview-$language"
    press ctrl+4
    xdotool mousemove 800 330 click 1 key a mousemove 1100 330 sleep 0.4 key b mousemove 0 0
    take "trend-$language"
    # A limit on the first channel, which it is above.
    press ctrl+m Tab Tab Tab Tab Tab 1 0 5 Return F11
    take "station-$language"
    kill $!
    wait $!
done
