package dev.noodler.review.cache;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.file.Folders;
import java.io.DataInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CacheTest {
  private static final Key KEY = Key.of("rock");

  @TempDir Path folder;

  private List<Path> files() {
    return Folders.find(folder, "").orElseThrow();
  }

  @Test
  void aDamagedEntryIsAbsentAndCanBeWrittenAgain() throws IOException {
    Cache cache = new Cache(folder);
    cache.put(KEY, out -> out.writeUTF("granite"));
    Path file = files().get(0);
    byte[] whole = Files.readAllBytes(file);

    for (int i = 0; i < whole.length; i++) {
      byte[] flipped = whole.clone();
      flipped[i] ^= 1;
      for (byte[] damaged : List.of(flipped, Arrays.copyOf(whole, i))) {
        Files.write(file, damaged);
        assertThat(cache.get(KEY, DataInput::readUTF)).isEmpty();
      }
    }
    cache.put(KEY, out -> out.writeUTF("basalt"));
    assertThat(cache.get(KEY, DataInput::readUTF)).contains("basalt");
  }

  @Test
  void aFolderThatCannotBeMadeKeepsNothing() throws IOException {
    Cache cache = new Cache(Files.writeString(folder.resolve("file"), "").resolve("costs"));

    assertThat(cache.put(KEY, out -> out.writeInt(1))).isFalse();
    assertThat(cache.get(KEY, DataInput::readInt)).isEmpty();
  }

  @Test
  void aFullShelfDropsWhatWasUsedLongestAgo() {
    Cache cache = new Cache(folder);
    List<Key> keys =
        IntStream.rangeClosed(0, Cache.SHELF_ENTRIES)
            .mapToObj(i -> new Key("00" + (1000 + i)))
            .toList();
    keys.subList(0, Cache.SHELF_ENTRIES).forEach(key -> cache.put(key, out -> out.writeInt(7)));
    List<Path> files = files();
    for (int i = 0; i < files.size(); i++) {
      files.get(i).toFile().setLastModified(1000L * (i + 1));
    }
    cache.get(keys.get(0), DataInput::readInt);

    cache.put(keys.get(Cache.SHELF_ENTRIES), out -> out.writeInt(7));

    assertThat(files())
        .hasSizeLessThan(Cache.SHELF_ENTRIES)
        .contains(files.get(0))
        .doesNotContain(files.get(1));
  }

  @Test
  void aKeyKnowsWhereItsPartsEnd() {
    assertThat(Key.of("ab", "c")).isNotEqualTo(Key.of("a", "bc")).isEqualTo(Key.of("ab", "c"));
  }
}
