#!/bin/bash
# Installs what is missing, builds and runs the tests. It needs no display.
# Usage: tests/run.sh [test|asan|tsan] [CTEST OPTION...]
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=packaging/dependencies.sh
source packaging/dependencies.sh

preset=${1:-test}
install_missing "${build_packages[@]}" "${test_packages[@]}"
cmake --preset "$preset"
cmake --build --preset "$preset"
ctest --preset "$preset" --parallel "$(nproc)" "${@:2}"
