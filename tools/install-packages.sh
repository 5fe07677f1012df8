#!/bin/sh
# Installs those of the Debian packages listed in a file that are missing. A line that starts with
# "12:" is only for Debian 12 and its offspring, and one with "13:" only for later ones.
set -eu

if ! command -v apt-get >/dev/null; then
  echo "This is not Debian or Ubuntu: install the like of the packages in $1 yourself." >&2
  exit 0
fi

case $(cat /etc/debian_version) in
  12* | bookworm*) release=12 ;;
  *) release=13 ;;
esac
wanted=$(sed "s/#.*//; s/^$release://; /^[0-9]*:/d" "$1")

missing=
for package in $wanted; do
  dpkg-query --show --showformat '${db:Status-Status}\n' "$package" 2>/dev/null |
    grep -qx installed || missing="$missing $package"
done
[ -n "$missing" ] || exit 0

as_root=
if [ "$(id -u)" -ne 0 ]; then
  as_root=sudo
  if ! command -v sudo >/dev/null; then
    echo "Packages are missing. As root, run: apt-get install --no-install-recommends$missing" >&2
    exit 1
  fi
fi
echo "Installing:$missing"
$as_root apt-get update -qq
$as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends $missing
