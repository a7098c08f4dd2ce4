# shellcheck shell=bash
# What Noodler needs from the system, and how to get it.

# A row is a purpose, a probe and its argument, then the package on Debian, Fedora, Arch, Homebrew
# and winget. Probes look for the thing itself, so it may have come from anywhere. A dash means
# that the system needs no package.
readonly PACKAGES=(
  'run    java    java             default-jre-headless java-latest-openjdk-headless jre-openjdk-headless openjdk EclipseAdoptium.Temurin.21.JDK'
  'build  java    javac            default-jdk-headless java-latest-openjdk-devel    jdk-openjdk          openjdk EclipseAdoptium.Temurin.21.JDK'
  'build  command mvn              maven                maven                        maven                maven   Maven'
  'draw   library libEGL.so.1      libegl1              libglvnd-egl                 libglvnd             - -'
  'draw   driver  libEGL_mesa.so.0 libegl-mesa0         mesa-libEGL                  mesa                 - -'
  'draw   driver  dri/swrast_dri.so,libgallium-*.so libgl1-mesa-dri mesa-dri-drivers mesa                 - -'
  'window library libgtk-3.so.0    libgtk-3-0           gtk3                         gtk3                 - -'
  'window library libXtst.so.6     libxtst6             libXtst                      libxtst              - -'
  'window library libGL.so.1       libgl1               libglvnd-glx                 libglvnd             - -'
  'window font    -                fonts-dejavu-core    dejavu-fonts-all             ttf-dejavu           - -'
  'pack   java    jpackage         default-jdk-headless java-latest-openjdk-devel    jdk-openjdk          - -'
  'pack   command zip              zip                  zip                          zip                  - -'
  'deb    command dpkg-shlibdeps   dpkg-dev             dpkg-dev                     dpkg                 - -'
  'trial  command xdotool          xdotool              xdotool                      xdotool              - -'
  'trial  command import           imagemagick          ImageMagick                  imagemagick          - -'
  'trial  command unzip            unzip                unzip                        unzip                - -'
  'test   command Xvfb             xvfb                 xorg-x11-server-Xvfb         xorg-server-xvfb     - -'
  'test   command xauth            xauth                xorg-x11-xauth               xorg-xauth           - -'
  'test   command script           bsdutils             util-linux-script            util-linux           - -'
  'test   command prlimit          util-linux           util-linux                  util-linux           - -'
  'test   command setpriv          util-linux           util-linux                  util-linux           - -'
  'test   command glslangValidator glslang-tools        glslang                      glslang              - -'
  'test   command spirv-cross      spirv-cross          spirv-cross                  spirv-cross          - -'
  'test   command spirv-val        spirv-tools          spirv-tools                  spirv-tools          - -'
  'test   command shellcheck       shellcheck           ShellCheck                   shellcheck           - -'
  'test   command ninja            ninja-build          ninja-build                  ninja                - -'
  'test   command git              git                  git                          git                  - -'
  'test   command npm              npm                  npm                          npm                  - -'
  'test   command chromium         chromium             chromium                     chromium             - -'
  'test   library libvulkan_lvp.so mesa-vulkan-drivers  mesa-vulkan-drivers          vulkan-swrast        - -'
)

any_exists() {
  local file
  for file; do
    [[ ! -e $file ]] || return 0
  done
  return 1
}

# has_library PATTERN,...: whether a shared library matches any of the patterns.
has_library() {
  local folder pattern patterns=$1, IFS=
  while [[ -n $patterns ]]; do
    pattern=${patterns%%,*} patterns=${patterns#*,}
    for folder in "lib/$HOSTTYPE-linux-gnu" lib64 lib local/lib; do
      # shellcheck disable=SC2086 # The pattern is meant to expand.
      any_exists "$sysroot/usr/$folder/"$pattern && return
    done
  done
  return 1
}

is_present() {
  case $1 in
    java) find_java "$2" ;;
    command) has_command "$2" ;;
    library) has_library "$2" ;;
    driver) has_library "$2,libEGL_nvidia.so.0" ;;
    font) any_exists "$sysroot"/usr/share/fonts/{*,*/*}/*.[ot]t[fc] ;;
  esac
}

# Sets `missing` to the rows that the given purposes need and this machine lacks.
find_missing() {
  local row
  missing=()
  for row in "${PACKAGES[@]}"; do
    [[ " $* " == *" ${row%% *} "* ]] || continue
    [[ $platform == linux || $row != *' -' ]] || continue
    local probe argument
    read -r _ probe argument _ <<<"$row"
    is_present "$probe" "$argument" || missing+=("$row")
  done
}

# Prints the names of the missing packages on one family of systems, each once.
missing_on() {
  local row names='' debian fedora arch macos windows
  for row in "${missing[@]}"; do
    # shellcheck disable=SC2034 # Read by name below.
    read -r _ _ _ debian fedora arch macos windows <<<"$row"
    [[ "$names " == *" ${!1} "* ]] || names+=" ${!1}"
  done
  echo "${names# }"
}

install_command() {
  local names name
  names=$(missing_on "$1")
  case $1 in
    debian) echo "  sudo apt-get update && sudo apt-get install $names" ;;
    fedora) echo "  sudo dnf install $names" ;;
    arch) echo "  sudo pacman -S --needed $names" ;;
    macos) echo "  brew install $names" ;;
    windows)
      for name in $names; do
        if [[ $name == Maven ]]; then
          echo "  unpack Maven from https://maven.apache.org/download.cgi, and add its bin folder to the PATH"
        else
          echo "  winget install $name"
        fi
      done
      ;;
  esac
}

explain_missing() {
  local family=$1
  if [[ $family == other ]]; then
    say "some packages are missing. Install this system's equivalents of one of these:"
    for family in debian fedora arch; do
      install_command "$family" >&2
    done
  else
    say "some packages are missing. To install them:"
    install_command "$family" >&2
  fi
}

# Asks on the terminal itself, since standard input may be the command's data.
user_agrees() {
  local answer
  [[ -t 2 ]] && { : </dev/tty; } 2>/dev/null || return 1
  printf 'noodler: %s [y/N] ' "$1" >&2
  read -r answer </dev/tty && [[ $answer == [Yy] || $answer == [Yy][Ee][Ss] ]]
}

install_with_apt() {
  local names log apt=(env DEBIAN_FRONTEND=noninteractive apt-get -q -o DPkg::Lock::Timeout=300)
  names=$(missing_on debian)
  if [[ $(id -u) != 0 ]]; then
    has_command sudo && user_agrees "install $names with sudo apt-get?" || return 1
    apt=(sudo "${apt[@]}")
  fi
  say "installing $names ..."
  # One unreachable source fails the update, though the others may have all that is needed.
  # shellcheck disable=SC2086 # Each name is an argument.
  log=$({
    "${apt[@]}" update
    "${apt[@]}" install -y --no-install-recommends $names
  } 2>&1 </dev/null) && return
  say "apt-get failed:"
  tail -n 20 <<<"$log" >&2
  return 1
}

# provide PURPOSE...: installs what the purposes lack, or says how to. Stops for want of a program.
# For want of a library it goes on: that may be where no probe looks, and Noodler says if it is not.
provide() {
  local family row probe argument
  find_missing "$@"
  ((${#missing[@]} > 0)) || return 0
  family=$(system_family)
  if [[ $family == debian ]] && install_with_apt; then
    find_missing "$@"
    ((${#missing[@]} > 0)) || return 0
    [[ ${missing[0]} != *' java '* ]] ||
      fail "this system's Java is older than $OLDEST_JAVA. Install a newer JDK, such as" \
        "openjdk-$OLDEST_JAVA-jdk-headless, or set JAVA_HOME to one."
  fi
  explain_missing "$family"
  for row in "${missing[@]}"; do
    read -r _ probe argument _ <<<"$row"
    case $probe in
      java) fail "cannot go on without $argument of Java $OLDEST_JAVA or newer." ;;
      command) fail "cannot go on without $argument." ;;
    esac
  done
}
