#!/bin/sh
# npm runs this after installing a checkout's dependencies, and before packing it.
set -eu

# For `npm install --global GIT_URL`, npm passes --global on to the inner install that should fetch
# the build tools. That fetches none. It also moves the half-made package aside, to put a link to
# its temporary clone there. Both are mended here.
if [ "${npm_config_global:-}" = true ] && [ ! -d node_modules/tsx ]; then
  npm ci --global=false --include=dev --ignore-scripts --no-audit --no-fund
  modules=$(npm root --global)
  case $(readlink "$modules/xpenguins") in
    */git-clone*)
      rm "$modules/xpenguins"
      for aside in "$modules"/.xpenguins-*; do
        if [ -d "$aside" ]; then mv -T "$aside" "$modules/xpenguins"; fi
      done
      ;;
  esac
fi
npm run --silent build
