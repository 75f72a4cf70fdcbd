#!/bin/bash
# Checks that programs work where they are. It needs no other file, so it can be copied into a bare system.
# Usage: smoke.sh demo SECONDS COMMAND...    the command must show a live value in that time, and stop cleanly
#        smoke.sh log METERDESK-CLI          it must log three rows from its own simulator
set -euo pipefail
scratch=$(mktemp -d)
trap 'jobs -pr | xargs -r kill; rm -rf "$scratch"' EXIT

fail() {
    cat "$scratch/output" >&2
    echo "$1" >&2
    exit 1
}

# Starts a command and returns once it has printed PATTERN.
start() {
    local deadline=$((SECONDS + $1)) pattern=$2
    shift 2
    : >"$scratch/output"
    "$@" >>"$scratch/output" 2>&1 &
    started=$!
    until grep -q "$pattern" "$scratch/output"; do
        kill -0 "$started" 2>/dev/null || fail "$* ended without printing '$pattern'."
        ((SECONDS < deadline)) || fail "$* did not print '$pattern' in time."
        sleep 0.2
    done
}

stop() {
    kill "$started"
    wait "$started" || fail "SIGTERM ended it with status $?."
}

case ${1:-} in
demo)
    export QT_QPA_PLATFORM=${QT_QPA_PLATFORM:-offscreen} QT_LOGGING_RULES=meterdesk.startup.info=true
    export QT_FORCE_STDERR_LOGGING=1
    start "$2" 'first live value' "${@:3}"
    stop
    echo "${*:3}: a live value on $QT_QPA_PLATFORM"
    ;;
log)
    start 30 '^tcp://' "$2" simulate tcp://127.0.0.1:0 zh-t08r@1
    timeout 30 "$2" log "$(grep -m1 '^tcp://' "$scratch/output")" zh-t08r@1 --params ch1.resistance \
        --interval 100 --count 3 --timeout 5000 --out "$scratch/log.csv"
    stop
    # A good row has a number and an empty status.
    rows=$(grep -cE '^[0-9]{4}-.*,[0-9]+\.[0-9]+,\s*$' "$scratch/log.csv" || true)
    ((rows == 3)) || fail "The log has $rows good rows instead of 3: $(cat "$scratch/log.csv")"
    echo "$2: three rows logged"
    ;;
*)
    sed -n '3,4s/^# //p' "$0" >&2
    exit 2
    ;;
esac
