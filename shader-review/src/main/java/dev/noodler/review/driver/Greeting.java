package dev.noodler.review.driver;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/**
 * The child's first words.
 *
 * @param refusal why it cannot work, or empty
 * @param driver such as {@code Mesa 22.3.6}
 */
public record Greeting(String refusal, String driver) {
  public void write(DataOutput out) throws IOException {
    Texts.write(out, refusal);
    Texts.write(out, driver);
  }

  public static Greeting read(DataInput in) throws IOException {
    return new Greeting(Texts.read(in), Texts.read(in));
  }
}
