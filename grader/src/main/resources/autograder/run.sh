#!/usr/bin/env bash
# PrairieLearn runs this for each submission. KDTRACE_ROOT moves its folders, for a trial.
set -u
root=${KDTRACE_ROOT:-$(cd "$(dirname "$0")/.." && pwd)}
[ -d "$root/tests" ] || root=/grade

mkdir -p "$root/results"
echo '{"gradable": false, "score": 0, "format_errors": ["The grader could not finish. No attempt was used. Please tell the course staff."]}' \
  >"$root/results/results.json"

# shellcheck source=/dev/null
. "$root/tests/kdtrace.sh"
autograde "$root/tests" 55 "$root/student" --for prairielearn \
  --context "$root/data/data.json" --out "$root/results/results.json"
exit 0
