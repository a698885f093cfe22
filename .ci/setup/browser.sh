# shellcheck shell=bash
# Installs what the browser tests need, then lints and type-checks the JavaScript under templates/.
if [ -z "${KDTRACE_CHROMIUM:-}" ] &&
  ! command -v chromium-headless-shell chromium chromium-browser google-chrome google-chrome-stable >/dev/null; then
  # Not every distribution has the lighter headless shell.
  (install_packages chromium-headless-shell fonts-dejavu-core) || install_packages chromium fonts-dejavu-core
fi
command -v node >/dev/null || install_packages nodejs
command -v npm >/dev/null || install_packages npm
[ node_modules/.package-lock.json -nt package-lock.json ] ||
  npm ci --ignore-scripts --no-audit --no-fund --loglevel=error
npm run --silent check
