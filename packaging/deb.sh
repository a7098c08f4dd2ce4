# shellcheck shell=bash
# Makes a Debian package of the app image.
#
# jpackage's own .deb registers itself with scripts that fail where there is no desktop, and puts
# nothing on the PATH. This one has no scripts: dpkg owns each file, and its triggers do the rest.

# Prints what the image's Java links to, then what drawing and the window load as they run.
dependencies() {
  local runtime=$1/lib/runtime row purpose package
  mkdir "$scratch/debian"
  : >"$scratch/debian/control"
  (cd "$scratch" && quietly dpkg-shlibdeps --ignore-missing-info -Tlinked \
    "-l$runtime/lib" "-l$runtime/lib/server" "$runtime"/lib/{,server/}*.so) || return
  printf '%s' "$(sed -n 's/^shlibs:Depends=//p' "$scratch/linked")"
  for row in "${PACKAGES[@]}"; do
    read -r purpose _ _ package _ <<<"$row"
    [[ $purpose != draw && $purpose != window ]] || printf ', %s' "$package"
  done
}

# place SOURCE PATH: copies a file to a path under the package's /usr/share.
place() {
  install -D -m 644 "$1" "$tree/usr/share/$2"
}

make_deb() {
  local tree=$scratch/deb linux=$root/packaging/linux architecture depends
  architecture=$(dpkg --print-architecture)
  depends=$(dependencies "$image")
  mkdir -p "$tree"/{DEBIAN,usr/bin,usr/lib}
  cp -a "$image" "$tree/usr/lib/noodler"
  ln -s ../lib/noodler/lib/app/noodler "$tree/usr/bin/noodler"
  XDG_CACHE_HOME=$scratch/cache "$image/bin/noodler" completion >"$scratch/completion"
  cat "$root"/{NOTICE,LICENSE} >"$scratch/copyright"
  place "$scratch/completion" bash-completion/completions/noodler
  place "$scratch/copyright" doc/noodler/copyright
  place "$linux/noodler.desktop" applications/noodler.desktop
  place "$linux/noodler.xml" mime/packages/noodler.xml
  place "$linux/noodler.png" icons/hicolor/256x256/apps/noodler.png
  place "$linux/noodler.svg" icons/hicolor/scalable/apps/noodler.svg
  ln -s ../../../lib/noodler/lib/app/{docs,licenses} "$tree/usr/share/doc/noodler/"
  (cd "$tree" && find usr -type f -exec md5sum {} +) >"$tree/DEBIAN/md5sums"
  cat >"$tree/DEBIAN/control" <<CONTROL
Package: noodler
Version: $version
Architecture: $architecture
Maintainer: ${DEBFULLNAME:-Noodler} <${DEBEMAIL:-root@localhost}>
Installed-Size: $(du -s -k "$tree/usr" | cut -f 1)
Depends: $depends
Recommends: mesa-vulkan-drivers, shared-mime-info, desktop-file-utils, hicolor-icon-theme
Suggests: bash-completion, git
Section: graphics
Priority: optional
Description: node-graph shader editor
 Noodler turns a graph of nodes into shaders, shows the result live, says what
 it costs and exports it to a game. It brings its own Java.
CONTROL
  quietly dpkg-deb --root-owner-group -Zgzip -z6 --build "$tree" "$scratch"
  deliver "noodler_${version}_$architecture.deb"
}
