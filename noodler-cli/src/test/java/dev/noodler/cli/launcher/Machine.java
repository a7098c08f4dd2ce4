package dev.noodler.cli.launcher;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A new Debian machine in a folder, with a tiny checkout that holds the real scripts. Its PATH has
 * only basic tools and {@link StandIns}, so nothing that runs here can build or install for real.
 */
final class Machine implements AutoCloseable {
  private static final String BASIC_TOOLS =
      "awk bash cat cksum cp date dirname env find flock grep locale mkdir mkfifo mktemp mv od readlink"
          + " rm script sed sleep sort tail tar touch tr";
  private static final String JDK = "usr/lib/jvm/default";
  private static final Map<String, String> FILES =
      Map.of(
          "libegl1", "usr/lib/libEGL.so.1",
          "libegl-mesa0", "usr/lib/libEGL_mesa.so.0",
          "libgl1-mesa-dri", "usr/lib/dri/swrast_dri.so",
          "libgtk-3-0", "usr/lib/libgtk-3.so.0",
          "libxtst6", "usr/lib/libXtst.so.6",
          "libgl1", "usr/lib/libGL.so.1",
          "fonts-dejavu-core", "usr/share/fonts/truetype/dejavu/DejaVuSans.ttf",
          "mesa-vulkan-drivers", "usr/lib/libvulkan_lvp.so");

  final Path folder;
  final Path checkout;
  final Map<String, String> environment = new HashMap<>();
  private final List<Run> runs = new ArrayList<>();

  Machine(Path temporary) throws IOException {
    folder = temporary.toRealPath();
    checkout = folder.resolve("Zoë's work/noodler");
    environment.put("MACHINE", folder.toString());
    environment.put("NOODLER_SYSROOT", folder.resolve("root").toString());
    environment.put("PATH", folder.resolve("root/usr/bin").toString());
    environment.put("USER_ID", "0");
    write("calls", "");
    layOutSystem();
    layOutPackages();
    layOutCheckout();
  }

  private void layOutSystem() throws IOException {
    write("root/etc/os-release", "ID=debian\n");
    program("root/usr/bin/apt-get", StandIns.APT_GET);
    program("root/usr/bin/sudo", StandIns.SUDO);
    program("root/usr/bin/id", StandIns.ID);
    for (String tool : BASIC_TOOLS.split(" ")) {
      Files.createSymbolicLink(folder.resolve("root/usr/bin/" + tool), onRealPath(tool));
    }
  }

  private void layOutPackages() throws IOException {
    jdk("packages/default-jdk-headless/" + JDK, "17.0.2");
    program("packages/maven/usr/bin/mvn", StandIns.MAVEN);
    program("packages/xvfb/usr/bin/Xvfb", StandIns.XVFB);
    program("packages/glslang-tools/usr/bin/glslangValidator", "");
    program("packages/spirv-tools/usr/bin/spirv-val", "");
    program("packages/ninja-build/usr/bin/ninja", "");
    program("packages/util-linux/usr/bin/prlimit", "");
    program("packages/util-linux/usr/bin/setpriv", "");
    for (String name : List.of("xauth", "spirv-cross", "shellcheck", "git", "npm", "chromium")) {
      program("packages/" + name + "/usr/bin/" + name, "");
    }
    for (Map.Entry<String, String> file : FILES.entrySet()) {
      write("packages/" + file.getKey() + "/" + file.getValue(), "");
    }
  }

  private void layOutCheckout() throws IOException {
    for (String file : List.of("pom.xml", ".mvn/jvm.config", "model/pom.xml")) {
      edit(file, "");
    }
    edit("model/src/main/A.java", "first");
    Path real = Path.of(System.getProperty("noodler.root"));
    for (String start : List.of("noodler", "scripts", ".ci")) {
      try (Stream<Path> files = Files.walk(real.resolve(start))) {
        for (Path file : files.toList()) {
          Files.copy(file, checkout.resolve(real.relativize(file)), COPY_ATTRIBUTES);
        }
      }
    }
  }

  private static Path onRealPath(String tool) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> Path.of(folder, tool))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseThrow(() -> new AssertionError(tool + " is not on the PATH"));
  }

  Machine withBuildTools() throws IOException {
    jdk("root/" + JDK, "17.0.2");
    program("root/usr/bin/mvn", StandIns.MAVEN);
    return this;
  }

  Path jdk(String home, String version) throws IOException {
    program(home + "/bin/java", StandIns.JAVA);
    program(home + "/bin/javac", "");
    return write(home + "/release", "JAVA_VERSION=\"" + version + "\"\n").getParent();
  }

  Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  void program(String name, String body) throws IOException {
    Files.setPosixFilePermissions(
        write(name, "#!/usr/bin/env bash\n" + body), PosixFilePermissions.fromString("rwxr-xr-x"));
  }

  /** Writes one line to a file of the checkout. */
  Path edit(String name, String line) throws IOException {
    return write(checkout.resolve(name).toString(), line + "\n");
  }

  /** The arguments of each call of a stand-in so far. */
  List<String> calls(String name) throws IOException {
    return Run.valuesOf(name, Files.readString(folder.resolve("calls")));
  }

  /** The process of a stand-in that writes down its id, once it has. */
  long awaitProcess(String name) throws Exception {
    Path file = folder.resolve(name + "-pid");
    Run.await(() -> Files.exists(file) && Files.readString(file).endsWith("\n"));
    return Long.parseLong(Files.readString(file).strip());
  }

  /** Starts a program of the checkout, or one with an absolute path, outside the checkout. */
  Run start(String program, String... arguments) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(checkout.resolve(program).toString());
    builder.command().addAll(List.of(arguments));
    builder.directory(folder.toFile()).environment().clear();
    builder.environment().putAll(environment);
    Run run = new Run(builder, Files.createTempDirectory(folder, "run"));
    runs.add(run);
    return run;
  }

  Run noodler(String... arguments) throws Exception {
    return start("noodler", arguments).finish("");
  }

  @Override
  public void close() throws IOException {
    runs.forEach(Run::kill);
    // JUnit warns of each link that it finds leading out of a temporary folder.
    for (String tool : BASIC_TOOLS.split(" ")) {
      Files.deleteIfExists(folder.resolve("root/usr/bin/" + tool));
    }
  }
}
