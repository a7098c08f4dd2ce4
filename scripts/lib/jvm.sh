# shellcheck shell=bash
# Starts Java on the jars in `build`, for the launchers of a checkout and of a package.

readonly MAIN_CLASS=dev.noodler.cli.command.Main
readonly REHEARSAL_CLASS=dev.noodler.cli.command.Rehearsal

# Sets `work` to what the arguments ask for: text, picture or editor.
classify() {
  work=text
  case " $* " in
    *" --help "* | *" -h "* | *" --version "* | *" -V "*) return ;;
  esac
  [[ $1 != -- ]] || shift
  case $1 in
    check | compile | cost | export | import | nodes | tidy | completion) ;;
    doctor) ;; # It reports what is missing, so nothing is installed for it.
    render | bake | gallery) work=picture ;;
    review) [[ " $* " == *" --no-thumbnails "* ]] || work=picture ;;
    eval) [[ " $* " != *" --on"[\ =][Gg][Pp][Uu]" "* ]] || work=picture ;;
    '' | *.noodle | *.effect | *.mtlx) work=editor ;;
    *) [[ ! -e $1 ]] || work=editor ;;
  esac
  # With no display, Noodler renders the materials instead of opening them.
  [[ $work != editor || $platform != linux || -n $DISPLAY ]] || work=picture
}

# Sets `native` to a path as Java spells it.
to_native() {
  native=$1
  [[ $platform != windows ]] || native=$(cygpath -m "$1")
}

# A package keeps the jars that hold native code in a folder for each system.
add_class_path() {
  local jar path='' separator=:
  [[ $platform != windows ]] || separator=';'
  to_native "$build"
  for jar in "$build"/*.jar "$build/$system"/*.jar; do
    [[ ! -e $jar ]] || path+=$separator$native${jar#"$build"}
  done
  java_options+=(-cp "${path#?}")
}

# An archive of the classes that a check and an export load, ready parsed, makes every command start
# sooner. It fits one Java only, which ignores an archive that does not fit.
add_class_archive() {
  local archive=$1/classes-$java_version.jsa
  if [[ ! -e $archive && -w $1 ]]; then
    to_native "$archive.$$"
    # An empty archive records that this Java makes none, so that it is asked only once.
    (cd "$root" && exec "$java_home/bin/java" "-XX:ArchiveClassesAtExit=$native" "${java_options[@]}" \
      "$REHEARSAL_CLASS") </dev/null >/dev/null 2>&1 || true
    [[ -e $archive.$$ ]] || : >"$archive.$$"
    mv -f "$archive.$$" "$archive"
  fi
  if [[ -s $archive ]]; then
    to_native "$archive"
    java_options+=("-XX:SharedArchiveFile=$native")
  fi
}

# Sets `java_options` for the `work` in hand.
choose_java_options() {
  to_native "$root"
  # Left alone, Java writes its own warnings to standard output.
  java_options=("-Dnoodler.root=$native" -XX:+DisplayVMOutputToStderr -XX:-UsePerfData
    -Xlog:disable '-Xlog:all=warning,cds*=off:stderr')
  # AWT only codes images here. Given a display, it would load a library that a small Java lacks.
  java_options+=(-Djava.awt.headless=true)
  # LWJGL and JavaFX load native code and use Unsafe, which Java warns of from version 24.
  if ((java_major >= 24)); then
    java_options+=(--enable-native-access=ALL-UNNAMED --sun-misc-unsafe-memory-access=allow)
  fi
  # A command is over before the optimising compiler or a concurrent collector has paid for itself.
  if [[ $work != editor ]]; then
    java_options+=(-XX:TieredStopAtLevel=1)
    # Java would otherwise read the container's memory limit again and again as it compiles, and
    # rewrite every pointer in the class archive to move it to a random address.
    java_options+=(-XX:-UseDynamicNumberOfCompilerThreads -XX:CICompilerCount=2
      -XX:+UnlockDiagnosticVMOptions -XX:ArchiveRelocationMode=0)
    # Java refuses to start when given two collectors.
    [[ "$JDK_JAVA_OPTIONS $JAVA_TOOL_OPTIONS $_JAVA_OPTIONS" == *+Use*GC* ]] ||
      java_options+=(-XX:+UseSerialGC)
  fi
}

# start_noodler FOLDER ARGUMENT...: hands this process over to Java. FOLDER keeps class archives.
start_noodler() {
  # Mesa warns of each GPU that it fails to open before it settles on one that works.
  export EGL_LOG_LEVEL=${EGL_LOG_LEVEL:-fatal}
  # With no session bus, GTK's file dialog warns each time that it cannot store its settings.
  [[ -n $DBUS_SESSION_BUS_ADDRESS ]] || export GSETTINGS_BACKEND=${GSETTINGS_BACKEND:-memory}
  choose_java_options
  add_class_path
  add_class_archive "$1"
  shift
  exec "$java_home/bin/java" "${java_options[@]}" "$MAIN_CLASS" "$@"
}
