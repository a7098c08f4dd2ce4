package dev.noodler.review.driver;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

/**
 * What the compilers make of a request.
 *
 * @param refusal why they do not take it, or empty
 */
public record Answer(String refusal, Executable vertex, Executable fragment) {
  /**
   * One compiled stage.
   *
   * @param statistics by the driver's own names
   * @param disassembly empty unless it was asked for and the driver has it
   */
  public record Executable(Map<String, Long> statistics, String disassembly) {
    public Executable {
      statistics = Map.copyOf(statistics);
    }

    private void write(DataOutput out) throws IOException {
      out.writeInt(statistics.size());
      for (Map.Entry<String, Long> entry : statistics.entrySet()) {
        Texts.write(out, entry.getKey());
        out.writeLong(entry.getValue());
      }
      Texts.write(out, disassembly);
    }

    private static Executable read(DataInput in) throws IOException {
      Map<String, Long> statistics = new HashMap<>();
      for (int left = in.readInt(); left > 0; left--) {
        statistics.put(Texts.read(in), in.readLong());
      }
      return new Executable(statistics, Texts.read(in));
    }
  }

  static Answer refused(String why) {
    Executable none = new Executable(Map.of(), "");
    return new Answer(why, none, none);
  }

  public void write(DataOutput out) throws IOException {
    Texts.write(out, refusal);
    vertex.write(out);
    fragment.write(out);
  }

  public static Answer read(DataInput in) throws IOException {
    return new Answer(Texts.read(in), Executable.read(in), Executable.read(in));
  }
}
