#!/bin/bash
# VPL runs this while the teacher's files are still there, and then runs vpl_execution. So the
# marking is done here, and no file has to be kept. KDTRACE_ROOT moves its folder, for a trial.
cd "${KDTRACE_ROOT:-$(dirname "$0")}" || exit 1
if [ -f vpl_environment.sh ]; then
  set -a
  # shellcheck source=/dev/null
  . ./vpl_environment.sh
  set +a
fi

# Makes vpl_execution print this function's input. The shell never reads past its exec.
publish() {
  rm -rf vpl_execution
  # shellcheck disable=SC2016
  { printf '#!/bin/sh\nexec tail -n +3 "$0"\n' && cat; } >vpl_execution
  chmod +x vpl_execution
}
printf 'Comment :=>>%s\nGrade :=>>%s\n' \
  "The grader could not finish, so this is not your grade. Please tell the course staff." \
  "${VPL_GRADEMIN:-0}" | publish

# Older jail servers leave binary files in Base64.
for file in kdtrace.jar kdtrace-assignment.zip; do
  if [ ! -f "$file" ] && [ -f "$file.b64" ]; then
    base64 -d "$file.b64" >"$file"
  fi
done

# The student's files lie among ours, and only the environment says which they are.
files=()
for ((i = 0; ; i++)); do
  name=VPL_SUBFILE$i
  [ -n "${!name:-}" ] || break
  files+=("${!name}")
done
if [ "$i" = 0 ]; then
  read -r -d '' -a files <<<"${VPL_SUBFILES:-}"
fi
work=$(mktemp -d "$PWD/.kdtrace.XXXXXX") || exit 0
trap 'rm -rf "$work"' EXIT
mkdir "$work/submission"
for file in ${files[@]+"${files[@]}"}; do
  case /$file/ in
    */../* | /kdtrace.jar/ | /kdtrace.sh/ | /kdtrace-assignment.zip/ | /vpl_*.sh/ | /vpl_execution/) ;;
    *) [ -f "./$file" ] && mkdir -p "$work/submission/$(dirname "./$file")" && cp -P "./$file" "$work/submission/$file" ;;
  esac
done

seconds=${VPL_MAXTIME:-60}
# shellcheck source=/dev/null
. ./kdtrace.sh
if autograde "$PWD" "$((seconds > 5 ? seconds - 2 : seconds))" "$work/submission" --for vpl --out "$work/result"; then
  publish <"$work/result"
fi
exit 0
