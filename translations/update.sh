#!/bin/bash
# Brings the Chinese translation, or the copy of it that is named, in line with the strings in the source.
set -euo pipefail
cd "$(dirname "$0")/.."
/usr/lib/qt6/bin/lupdate -silent -locations none -no-obsolete -I . core app devices \
    -ts "${1:-translations/meterdesk_zh_CN.ts}" 2> >(grep -v "lacks Q_OBJECT" >&2)
