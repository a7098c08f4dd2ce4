# shellcheck shell=bash
# Lays out what every package holds, and makes the portable archive of it.

# A row is a system, then the classifiers of LWJGL's and of JavaFX's native code for it.
readonly PORTABLE_SYSTEMS=(
  'linux-x86_64   natives-linux       linux'
  'windows-x86_64 natives-windows     win'
  'macos-x86_64   natives-macos       mac'
  'macos-aarch64  natives-macos-arm64 mac-aarch64'
)

# Stops at a library that NOTICE does not name by the first word of its jar.
check_notice() {
  local jar name
  for jar in "$build"/*.jar; do
    name=${jar##*/}
    name=${name#org.eclipse.}
    name=${name%%[-.]*}
    [[ $jar == *-"$version".jar ]] || grep -q -i -w -F -e "${name%_annotations}" "$root/NOTICE" ||
      fail "NOTICE does not name $name. Add the authors and licence of ${jar##*/} to it."
  done
}

# lay_out FOLDER: Noodler for this system, with no Java. All but the jars lie as in a checkout.
lay_out() {
  mkdir -p "$1/lib/$system"
  cp "$build"/*.jar "$1/lib/"
  mv "$1"/lib/lwjgl*-natives-*.jar "$1"/lib/javafx-*-linux*.jar "$1/lib/$system/"
  cp "$root/packaging/noodler" "$1/"
  tar -c -h -f - -C "$root" --exclude '.*' --exclude '*~' LICENSE NOTICE licenses README.md \
    docs material-presets/library scripts/lib/{system,packages,jvm}.sh | tar -x -o -f - -C "$1"
  chmod -R u=rwX,go=rX "$1"
}

# Prints Maven's dependencies on the jars of native code in a folder, as made for the other systems.
foreign_dependencies() {
  local row name lwjgl javafx jar group classifier
  for row in "${PORTABLE_SYSTEMS[@]}"; do
    read -r name lwjgl javafx <<<"$row"
    [[ $name != "$system" ]] || continue
    for jar in "$1"/*.jar; do
      [[ ${jar##*/} =~ ^([a-z-]+)-([0-9.]+)- ]] || fail "cannot tell the version of \"$jar\"."
      group=org.lwjgl classifier=$lwjgl
      [[ ${BASH_REMATCH[1]} != javafx-* ]] || group=org.openjfx classifier=$javafx
      echo "<dependency><groupId>$group</groupId><artifactId>${BASH_REMATCH[1]}</artifactId>" \
        "<version>${BASH_REMATCH[2]}</version><classifier>$classifier</classifier></dependency>"
    done
  done
}

# add_foreign_natives LIB: gives each other system a folder beside that of this one.
add_foreign_natives() {
  local row name lwjgl javafx dependencies project=$scratch/natives
  dependencies=$(foreign_dependencies "$1/$system")
  mkdir "$project"
  # The parent pins the plugin's version.
  cp "$root/pom.xml" "$scratch/"
  cat >"$project/pom.xml" <<POM
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>dev.noodler</groupId><artifactId>noodler</artifactId><version>$version</version></parent>
  <artifactId>natives</artifactId>
  <dependencies>$dependencies</dependencies>
</project>
POM
  JAVA_HOME=$java_home quietly mvn --batch-mode --quiet --file "$project/pom.xml" \
    dependency:copy-dependencies -DexcludeTransitive -DincludeGroupIds=org.lwjgl,org.openjfx
  for row in "${PORTABLE_SYSTEMS[@]}"; do
    read -r name lwjgl javafx <<<"$row"
    [[ $name != "$system" ]] || continue
    mkdir "$1/$name"
    cp "$project"/target/dependency/{lwjgl*-"$lwjgl",javafx-*[0-9]-"$javafx"}.jar "$1/$name/"
  done
}

make_portable() {
  local name=noodler-$version
  lay_out "$scratch/$name"
  add_foreign_natives "$scratch/$name/lib"
  cp "$root/packaging/noodler.bat" "$scratch/$name/"
  chmod -R u=rwX,go=rX "$scratch/$name"
  (cd "$scratch" && zip -q -r -n .jar:.png:.jpg:.gif "$name-portable.zip" "$name")
  deliver "$name-portable.zip"
}
