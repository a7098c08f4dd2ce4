package dev.noodler.exchange.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.noodler.graph.file.Folders;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.ZipFile;

/** What tells builds of Noodler apart by their content, and so is the same on every machine. */
final class Edition {
  private static final String OWN = "dev/noodler/";

  /** The end of the name of a jar of native code. */
  private static final Pattern SYSTEM =
      Pattern.compile("-(natives-|linux|mac|win)[a-z0-9-]*\\.jar$");

  /** Of Noodler's classes and resources, and of its libraries' names, which hold their versions. */
  static final String DIGEST = digest();

  private Edition() {}

  private static String digest() {
    SortedSet<String> facts = new TreeSet<>();
    for (String name : System.getProperty("java.class.path", "").split(File.pathSeparator, -1)) {
      File entry = new File(name);
      try {
        if (entry.isFile()) {
          addJar(entry, facts);
        } else if (new File(entry, OWN).isDirectory()) {
          addFolder(entry.toPath(), facts);
        }
      } catch (IOException e) {
        facts.add("unreadable " + entry.getName());
      }
    }
    return Digests.of(pen -> pen.list(facts, Pen::text));
  }

  private static void addJar(File file, Set<String> facts) throws IOException {
    facts.add(SYSTEM.matcher(file.getName()).replaceFirst(".jar"));
    try (ZipFile jar = new ZipFile(file, UTF_8)) {
      jar.stream()
          .filter(entry -> entry.getName().startsWith(OWN) && !entry.isDirectory())
          .forEach(entry -> facts.add(entry.getName() + " " + entry.getCrc()));
    }
  }

  private static void addFolder(Path folder, Set<String> facts) throws IOException {
    for (Path file : Folders.find(folder.resolve(OWN), "").value().orElse(List.of())) {
      CRC32 sum = new CRC32();
      sum.update(Files.readAllBytes(file));
      facts.add(folder.relativize(file) + " " + sum.getValue());
    }
  }
}
