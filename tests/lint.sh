#!/bin/bash
# Checks format, translations and scripts, then runs clang-tidy. Run tests/run.sh first: it needs that build.
# Usage: tests/lint.sh [SOURCE FILE...]
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=packaging/dependencies.sh
source packaging/dependencies.sh

# From version 21 on, clang-tidy skips system headers, which with Qt is several times faster.
install_missing clang-format clang-22 clang-tidy-22 shellcheck flake8 mypy
git ls-files -z '*.cpp' '*.h' | xargs -0 clang-format --dry-run --Werror
git ls-files -z '*.sh' .ci/run | xargs -0 shellcheck -x
git ls-files -z '*.py' | xargs -0 /usr/bin/flake8 --max-line-length 110
git ls-files -z '*.py' ':!tests/system' | xargs -0 -r /usr/bin/mypy --strict --cache-dir build/mypy

docs/tools/parameter_tables.py build/test/bin/meterdesk-cli --check

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cp translations/meterdesk_zh_CN.ts "$scratch"
translations/update.sh "$scratch/meterdesk_zh_CN.ts"
if grep -B2 'type="unfinished"' "$scratch/meterdesk_zh_CN.ts"; then
    echo "These strings have no Chinese. Run translations/update.sh and translate them." >&2
    exit 1
fi

tests/tidy_commands.py build/test "$scratch"
git ls-files -z "${@:-*.cpp}" | xargs -0 -n 1 -P "$(nproc)" clang-tidy-22 --quiet -p "$scratch"
