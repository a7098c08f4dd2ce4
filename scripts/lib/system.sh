# shellcheck shell=bash
# What this machine is, and where its Java lives.

readonly OLDEST_JAVA=17

# The folder that stands for / when looking for installed files; the tests make their own.
sysroot=$NOODLER_SYSROOT

case $OSTYPE in
  darwin*) platform=macos ;;
  msys* | cygwin*) platform=windows ;;
  *) platform=linux ;;
esac

# The name of a package's folder of native code for this machine.
# shellcheck disable=SC2034 # Not every script that sources this reads it.
system=$platform-${HOSTTYPE/arm64/aarch64}

say() {
  printf 'noodler: %s\n' "$*" >&2
}

fail() {
  say "error: $*"
  exit 1
}

has_command() {
  command -v "$1" >/dev/null
}

# Java takes the encoding of file names from the locale. Under the C locale, which is also what
# naming one that is not installed gives, it cannot open a path with an accent.
use_unicode_paths() {
  [[ $platform == linux ]] || return 0
  case $(locale charmap 2>&1) in
    *ANSI_X3.4* | *locale*) export LC_ALL=C.UTF-8 ;;
  esac
}

# Prints debian, fedora, arch, macos, windows or other. A derivative counts as its parent.
system_family() {
  if [[ $platform != linux ]]; then
    echo "$platform"
    return
  fi
  local ID='' ID_LIKE=''
  # shellcheck source=/dev/null
  [[ ! -r $sysroot/etc/os-release ]] || source "$sysroot/etc/os-release"
  case " $ID $ID_LIKE " in
    *" debian "* | *" ubuntu "*) echo debian ;;
    *" fedora "* | *" rhel "*) echo fedora ;;
    *" arch "*) echo arch ;;
    *) echo other ;;
  esac
}

# accept_java HOME TOOL: if the Java in HOME is new enough and has TOOL, sets `java_home`,
# `java_version` and `java_major`. Reading its release file saves starting it.
accept_java() {
  [[ -x $1/bin/$2 && -r $1/release ]] || return 1
  local pattern='JAVA_VERSION="(([0-9]+)[^"]*)"'
  [[ $(<"$1/release") =~ $pattern ]] || return 1
  # shellcheck disable=SC2034 # Not every script that sources this reads all three.
  java_home=$1 java_version=${BASH_REMATCH[1]} java_major=${BASH_REMATCH[2]}
  ((java_major >= OLDEST_JAVA))
}

# find_java TOOL: finds a Java that has TOOL, which is java to run and javac to build.
find_java() {
  local tool=$1 home
  if [[ -n $JAVA_HOME ]]; then
    home=$JAVA_HOME
    [[ $platform != windows ]] || home=$(cygpath -u "$home")
    accept_java "$home" "$tool" ||
      fail "JAVA_HOME is \"$JAVA_HOME\", which has no bin/$tool of Java $OLDEST_JAVA or newer." \
        "Point it at a JDK that has, or unset it."
    return
  fi
  if home=$(command -v java); then
    home=$(readlink -f "$home" 2>/dev/null)
    accept_java "${home%/bin/java*}" "$tool" && return
    # macOS, Windows and version managers put a go-between on the PATH.
    home=$(java -XshowSettings:properties -version 2>&1 </dev/null |
      tr -d '\r' | sed -n 's/^ *java\.home = //p')
    [[ $platform != windows || -z $home ]] || home=$(cygpath -u "$home")
    accept_java "$home" "$tool" && return
  fi
  # Installing a JDK does not always make it the one on the PATH.
  for home in "$sysroot"/usr/lib/jvm/* "$sysroot"/{opt/homebrew,usr/local}/opt/openjdk*/libexec/*/Contents/Home; do
    accept_java "$home" "$tool" && return
  done
  return 1
}
