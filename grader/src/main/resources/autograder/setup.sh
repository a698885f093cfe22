#!/usr/bin/env bash
# Gradescope runs this once, when it builds the image.
set -eu
source=$(dirname "$0")
[ -f "$source/kdtrace.sh" ] || source=/autograder/source
# shellcheck source=/dev/null
. "$source/kdtrace.sh"

install_packages() {
  apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@"
}

if ! find_java >/dev/null; then
  install_packages openjdk-17-jre-headless || install_packages default-jre-headless || true
fi
if ! find_java; then
  echo "kdtrace needs Java 17 or later. Choose the base image Ubuntu 22.04 or later." >&2
  exit 1
fi

# The pictures in the feedback need a font. The text stands without them.
if [ -z "$(fc-list 2>/dev/null)" ]; then
  install_packages fontconfig fonts-dejavu-core libharfbuzz0b || echo "No fonts: feedback will have no pictures." >&2
fi
