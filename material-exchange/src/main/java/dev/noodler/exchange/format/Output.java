package dev.noodler.exchange.format;

/** Takes files that are named after their content, as {@code FOLDER/STEM-DIGEST.EXTENSION}. */
public interface Output {
  /** Gives the file's path in the export. The stem may be empty, and is made safe. */
  String add(String folder, String stem, String extension, byte[] content);

  /** The same for an asset as it is, with its own stem and extension. */
  String copy(String folder, Asset asset);
}
