# Sourced by ./run and the other scripts that build.

BUILD_PACKAGES=(
  gcc libc6-dev meson ninja-build pkgconf gettext libxml2-utils
  libgtk-4-dev libadwaita-1-dev libjansson-dev libxml2-dev zlib1g-dev libzstd-dev
  libsndfile1-dev portaudio19-dev libsoxr-dev libebur128-dev libkissfft-dev
  adwaita-icon-theme librsvg2-common fonts-cantarell fonts-vollkorn libasound2-plugins
)
# The same on other systems, where they are only named.
FEDORA_PACKAGES=(
  gcc meson ninja-build pkgconf-pkg-config gettext libxml2
  gtk4-devel libadwaita-devel libX11-devel jansson-devel libxml2-devel zlib-devel libzstd-devel
  libsndfile-devel portaudio-devel soxr-devel libebur128-devel kiss-fft-devel
  adwaita-icon-theme librsvg2 abattis-cantarell-fonts
)
ARCH_PACKAGES=(
  gcc meson ninja pkgconf gettext glib2-devel gtk4 libadwaita jansson libxml2 zlib zstd
  libsndfile portaudio libsoxr libebur128 adwaita-icon-theme librsvg cantarell-fonts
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

# Prints fedora or arch on those systems and their relatives, and otherwise nothing.
system_family() (
  ID= ID_LIKE=
  source "${DW_OS_RELEASE:-/etc/os-release}" 2>/dev/null || true
  case " $ID $ID_LIKE " in
  *" fedora "*) echo fedora ;;
  *" arch "*) echo arch ;;
  esac
)

can_build() {
  local tool
  for tool in "${CC:-cc}" meson ninja msgfmt; do
    command -v "${tool%% *}" >/dev/null || return 1
  done
  pkg-config --exists libadwaita-1 jansson libxml-2.0 zlib libzstd sndfile portaudio-2.0 soxr \
    libebur128 kissfft-float 2>/dev/null
}

# name_packages FAMILY DEBIAN_PACKAGE...
name_packages() {
  echo "Something that the build needs is missing. Install these, then try again:"
  case $1 in
  fedora) echo "  sudo dnf install ${FEDORA_PACKAGES[*]}" ;;
  arch)
    echo "  sudo pacman -S --needed ${ARCH_PACKAGES[*]}"
    echo "  and kissfft, from the AUR if pacman does not have it"
    ;;
  *) echo "  your distribution's equivalents of Debian's ${*:2}" ;;
  esac
}

# Installs whichever of the named Debian packages are missing. Elsewhere it can only name them.
install_packages() {
  local family
  family=$(system_family)
  if [[ $family ]] || ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
    can_build && return 0
    name_packages "$family" "$@" >&2
    return 1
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

# check_out COMMIT FOLDER: makes the folder a clone at that commit. Files that have not changed keep
# their dates, and ignored ones stay, so that a build there is reused.
check_out() {
  git init -q "$2" 2>/dev/null
  git -C "$2" fetch -q --update-shallow "$ROOT" "$1"
  git -C "$2" checkout -q --force --detach FETCH_HEAD
  git -C "$2" clean -qfd
}
