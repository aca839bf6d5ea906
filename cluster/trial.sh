# What the drill and the soak share. The first argument is the program, by default the Release build.
root=$(cd "$(dirname "$0")/.." && pwd)
junctions=${1:-$root/artifacts/bin/Junctions.Cli/release/junctions}
work=$(mktemp -d)
declare -A pid

tidy() { :; }
trap 'kill -KILL $(jobs -p) 2>/dev/null || true; wait 2>/dev/null; tidy; rm -rf "$work"' EXIT

fail() {
  tail -n 25 "$work"/*.log >&2 2>/dev/null || true
  echo "Failed: $1" >&2
  exit 1
}

command -v "$junctions" >/dev/null || fail "There is no $junctions. Build it with: dotnet build -c Release src/Junctions.Cli"

# start NAME COMMAND...: in the background, with its messages in a log.
start() {
  : >"$work/$1.log"
  "${@:2}" 2>>"$work/$1.log" &
  pid[$1]=$!
}

# await NAME PHRASE
await() {
  for _ in $(seq 1200); do
    if grep -q "$2" "$work/$1.log"; then return; fi
    kill -0 "${pid[$1]}" 2>/dev/null || grep -q "$2" "$work/$1.log" || break
    sleep 0.1
  done
  fail "$1 never said '$2'."
}

figure() { sed -n "s/^  \"$2\": \"\{0,1\}\([^\",]*\).*/\1/p" "$work/$1/summary.json"; }

# expect RUN KEY VALUE
expect() { [ -n "$3" ] && [ "$(figure "$1" "$2")" = "$3" ] || fail "$2 of $1 is $(figure "$1" "$2"), not $3."; }

# finish RUN: it must complete with the results of the run called "alone".
finish() {
  wait "${pid[$1]}" || fail "$1 ended with exit code $?."
  expect "$1" state_sha256 "$(figure alone state_sha256)"
  for file in gauges.csv profile.csv results.nc; do
    cmp -s "$work/alone/$file" "$work/$1/$file" || fail "$file of $1 differs from that of one process."
  done
}
