# shellcheck shell=bash
# Lints every shell script in the project.
command -v shellcheck >/dev/null || install_packages shellcheck
grep -rlE '^#!.*\b(ba)?sh$|^# shellcheck shell=' bin .ci grader/src templates | xargs shellcheck
