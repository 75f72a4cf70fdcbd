#!/bin/bash
# Installs a build, makes the example plugin against that installation alone, and reads its derived value.
# Usage: example_plugin.sh BUILD_FOLDER
set -euo pipefail
scratch=$(mktemp -d)
trap 'jobs -p | xargs -r kill; rm -rf "$scratch"' EXIT

cmake --install "$1" --prefix "$scratch/prefix"
cp -r "$(dirname "$0")/../../examples/plugin" "$scratch/source"
cmake -S "$scratch/source" -B "$scratch/build" -G Ninja -DCMAKE_PREFIX_PATH="$scratch/prefix"
cmake --build "$scratch/build"

export METERDESK_PLUGIN_PATH=$scratch/build HOME=$scratch
cli=$scratch/prefix/bin/meterdesk-cli
"$cli" devices | grep zh-t08r
mkfifo "$scratch/address"
"$cli" simulate tcp://127.0.0.1:0 example-meter@1 >"$scratch/address" &
read -r address <"$scratch/address"
"$cli" read "$address" example-meter@1 power --timeout 5000 | grep -x 'power  36.000 W'
