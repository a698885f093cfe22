# shellcheck shell=bash
# The PrairieLearn test runs the question's server.py, and the Gradescope test draws text in a PNG.
command -v python3 >/dev/null || install_packages python3
[ -n "$(fc-list 2>/dev/null)" ] || install_packages fontconfig fonts-dejavu-core
