#!/bin/sh
# Sends new requests to a colour, if it is ready and not paused. Those under way finish where they are.
set -eu
marker=${ORRERY_NGINX_MARKER:-/etc/nginx/orrery-green-is-live}

fail() {
  echo "$1" >&2
  exit 1
}

case "$#:${1:-}" in
  2:blue | 2:green) ;;
  *) fail "Usage: $0 blue|green URL_OF_ITS_GATEWAY" ;;
esac

state=$(curl --silent --show-error --fail --max-time 10 "${2%/}/readyz") ||
  fail "$1 is not ready at $2, so nothing was switched."
case $state in
  *'"paused":true'*) fail "$1 is paused, so nothing was switched. Start it without ORRERY_PAUSED." ;;
esac

if [ "$1" = green ]; then touch "$marker"; else rm -f "$marker"; fi
echo "$1 is live"
