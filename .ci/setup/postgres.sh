# shellcheck shell=bash
# Installs PostgreSQL. The server's tests start a throwaway cluster of their own, and stop it.
command -v initdb >/dev/null || compgen -G '/usr/lib/postgresql/*/bin/initdb' >/dev/null ||
  install_packages postgresql
