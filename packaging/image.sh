# shellcheck shell=bash
# Makes the app image: Noodler with a Java of its own.

# Java's own windows and sound are of no use here, and would each need more of the system.
readonly UNUSED_LIBRARIES='**/libawt_xawt.so,**/libjawt.so,**/libsplashscreen.so,**/libjsound.so'

# needed_modules LIB: prints the parts of Java that the jars use.
needed_modules() {
  local modules
  modules=$("$java_home/bin/jdeps" --print-module-deps --ignore-missing-deps \
    --multi-release "$java_major" --class-path "$1/*:$1/$system/*" "$1"/*-"$version".jar) ||
    fail "jdeps failed: $modules"
  # Nothing refers to the code of an encoding, which is found by its name.
  echo "$modules,jdk.charsets"
}

# Sets `image` to the folder of the app image.
make_image() {
  local modules name=noodler-$version-$system app=$scratch/app
  image=$scratch/$name
  lay_out "$app"
  modules=$(needed_modules "$app/lib")
  # jpackage's own call of jlink leaves out bin/java, which the cycle driver's process needs.
  quietly "$java_home/bin/jlink" --add-modules "$modules" --no-header-files --no-man-pages \
    --exclude-files "$UNUSED_LIBRARIES" --output "$scratch/runtime"
  # shellcheck disable=SC2016 # jpackage's launcher expands $APPDIR.
  quietly "$java_home/bin/jpackage" --type app-image --name noodler-editor --app-version "$version" \
    --icon "$root/packaging/linux/noodler.png" --runtime-image "$scratch/runtime" --input "$app" \
    --main-jar "lib/noodler-cli-$version.jar" --main-class "$MAIN_CLASS" \
    --java-options '-Dnoodler.root=$APPDIR' --java-options --enable-native-access=ALL-UNNAMED \
    --java-options -Djava.awt.headless=true --dest "$scratch"
  mv "$scratch/noodler-editor" "$image"
  # The archive of Java's own classes, on which that of Noodler's builds.
  quietly "$image/lib/runtime/bin/java" -Xshare:dump
  # jpackage's launcher can neither mend the locale nor choose options by the command.
  ln -s ../runtime "$image/lib/app/runtime"
  ln -s ../lib/app/noodler "$image/bin/noodler"
  ln -s lib/app/{LICENSE,NOTICE,licenses} "$image/"
  chmod -R u=rwX,go=rX "$image"
  tar -c -z -f "$image.tar.gz" --owner 0 --group 0 -C "$scratch" "$name"
  deliver "$name.tar.gz"
}
