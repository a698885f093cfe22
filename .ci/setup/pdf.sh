# shellcheck shell=bash
# The printed exam is checked as PDF pages.
command -v pdftotext >/dev/null || install_packages poppler-utils
