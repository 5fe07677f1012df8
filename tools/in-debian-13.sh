#!/bin/sh
# Runs a command on this checkout in a Debian 13 root, with this machine's Node. The root is made on
# first use and then kept, so that its desktops are installed only once.
set -eu

root=${DEBIAN_13_ROOT:-/var/cache/xpenguins-debian-13}
checkout=$(cd "$(dirname "$0")/.." && pwd)

if [ $# -eq 0 ] || [ "$(id -u)" -ne 0 ]; then
  echo "Run this as root, with a command. For example: tools/in-debian-13.sh npm test" >&2
  exit 1
fi

# This file is written last, so a root that was left half-made is made again.
if [ ! -e "$root/usr/sbin/policy-rc.d" ]; then
  echo debootstrap | "$checkout/tools/install-packages.sh" /dev/stdin
  mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | head -n 1)
  echo "Making a Debian 13 root in $root"
  debootstrap --variant=minbase trixie "$root" ${mirror:+"$mirror"} >/dev/null
  apt-config dump Acquire::http Acquire::https Acquire::Check-Valid-Until Acquire::Check-Date \
    >"$root/etc/apt/apt.conf.d/99host"
  # Nothing here needs to outlast a crash, and packages unpack much faster without waiting for the disk.
  echo force-unsafe-io >"$root/etc/dpkg/dpkg.cfg.d/unsafe-io"
  # Installing a package must start no service.
  printf '#!/bin/sh\nexit 101\n' | install /dev/stdin "$root/usr/sbin/policy-rc.d"
fi

# The mounts are in a namespace of their own, and end with the command.
exec unshare --mount sh -euc '
  root=$1 checkout=$2
  shift 2
  bind() {
    mkdir -p "$root$2"
    mount --rbind "$1" "$root$2"
  }
  # Programs that look up their own mount, or make a sandbox, need the root to be one.
  mount --bind "$root" "$root"
  for folder in /proc /dev /sys /tmp "$checkout"; do bind "$folder" "$folder"; done
  # A checkout may share the modules of another through a link.
  modules=$(realpath "$checkout/node_modules")
  [ ! -L "$checkout/node_modules" ] || bind "$modules" "$modules"
  bind "$(dirname "$(realpath "$(command -v npm)")")/.." /usr/local/lib/node_modules/npm
  for tool in npm npx; do
    ln -sf "../lib/node_modules/npm/bin/$tool-cli.js" "$root/usr/local/bin/$tool"
  done
  touch "$root/usr/local/bin/node"
  mount --bind "$(node -p process.execPath)" "$root/usr/local/bin/node"
  # The packages ship that Node with its licence, and npm must trust what it trusts on this machine.
  for licence in "$(dirname "$(node -p process.execPath)")"/../LICENSE /usr/share/doc/nodejs/LICENSE; do
    [ ! -e "$licence" ] || cp "$licence" "$root/usr/local/LICENSE"
  done
  install -D -m 644 -t "$root/etc/ssl/certs" /etc/ssl/certs/ca-certificates.crt
  cp /etc/resolv.conf /etc/hosts "$root/etc/"
  exec chroot "$root" env --chdir="$checkout" PATH=/usr/local/bin:/usr/sbin:/usr/bin "$@"
' sh "$root" "$checkout" "$@"
