# Sourced by ./run and the other scripts that build.

BUILD_PACKAGES=(
  gcc libc6-dev meson ninja-build pkgconf gettext libxml2-utils
  libgtk-4-dev libadwaita-1-dev libjansson-dev libxml2-dev zlib1g-dev libzstd-dev
  libsndfile1-dev portaudio19-dev libsoxr-dev libebur128-dev libkissfft-dev
  adwaita-icon-theme librsvg2-common fonts-cantarell fonts-vollkorn libasound2-plugins
)
TEST_PACKAGES=(
  python3 python3-numpy python3-pil python3-gi at-spi2-core dbus-x11 xvfb xauth openbox xdotool xclip
  pulseaudio pulseaudio-utils librsvg2-bin locales
  tiled assimp-utils poppler-utils python3-jsonschema bash-completion groff-base
)
CI_PACKAGES=(clang-format clang-tidy git dpkg-dev desktop-file-utils appstream libglib2.0-bin)

# Meson's options for a build under a sanitizer. Line numbers are all the debugging data it needs.
SANITIZED=(-Dwindow=false -Dbuildtype=plain -Doptimization=1 -Dc_args=-g1)

as_root() {
  if ((EUID == 0)); then "$@"; else sudo "$@"; fi
}

# in_background NICENESS COMMAND...: starts it, to be waited for by $!. It ends with the script.
in_background() {
  set -m
  (renice -n "$1" -p "$BASHPID" &>/dev/null || true; "${@:2}") </dev/null &
  set +m
  trap "kill -- -$! 2>/dev/null || true" EXIT
}

# Installs whichever of the named Debian packages are missing. Elsewhere it can only list them.
install_packages() {
  if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
    if ! command -v meson >/dev/null || ! pkg-config --exists libadwaita-1 jansson libxml-2.0 \
      sndfile portaudio-2.0 soxr libebur128 kissfft-float 2>/dev/null; then
      echo "Install your distribution's equivalents of these Debian packages, then try again:" >&2
      echo "  $*" >&2
      return 1
    fi
    return 0
  fi
  local installed missing=() package
  installed=$(dpkg-query -W -f '${db:Status-Status} ${Package}\n' "$@" 2>/dev/null || true)$'\n'
  for package in "$@"; do
    [[ $'\n'$installed == *$'\ninstalled '"$package"$'\n'* ]] || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  echo "Installing missing packages: ${missing[*]}" >&2
  as_root apt-get update -qq >&2 </dev/null || true
  as_root env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2 </dev/null
}

# build_in FOLDER [MESON OPTION...] -- [TARGET...]: says nothing unless there is work or a fault.
build_in() {
  local folder=$1 options=() log word
  for word in "${@:2}"; do
    [[ $word == -- ]] && break
    options+=("$word")
  done
  local targets=("${@:${#options[@]}+3}")
  if [[ ! -f $folder/build.ninja ]]; then
    echo "Building in $(basename "$folder")/ ..." >&2
    # Meson uses ccache if it is there, unless CC names the compiler.
    [[ -z ${CC:-} && $(command -v ccache) ]] || options+=(-Dprecompiled_headers=true)
    log=$(meson setup "$folder" "$ROOT" "${options[@]}" 2>&1) || { echo "$log" >&2; return 1; }
  fi
  log=$(ninja -C "$folder" "${targets[@]}" 2>&1) || { echo "$log" >&2; return 1; }
}
