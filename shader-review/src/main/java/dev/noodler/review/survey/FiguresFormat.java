package dev.noodler.review.survey;

import dev.noodler.codegen.cost.Chip;
import dev.noodler.codegen.cost.Cost;
import dev.noodler.codegen.cost.Estimate;
import dev.noodler.codegen.cost.StageEstimate;
import dev.noodler.review.measure.Figures;
import dev.noodler.review.measure.Measurement;
import dev.noodler.review.measure.StageMeasurement;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** Figures in the cache. Their key names this build of Noodler, so the form needs no version. */
final class FiguresFormat {
  private FiguresFormat() {}

  static void write(DataOutput out, Figures figures) throws IOException {
    write(out, figures.estimate().vertex());
    write(out, figures.estimate().fragment());
    out.writeBoolean(figures.measured().isPresent());
    if (figures.measured().isPresent()) {
      Measurement measured = figures.measured().get();
      out.writeUTF(measured.driver());
      write(out, measured.vertex());
      write(out, measured.fragment());
    }
  }

  private static void write(DataOutput out, StageEstimate stage) throws IOException {
    write(out, stage.mesh());
    out.writeInt(stage.paths().size());
    for (Map.Entry<String, Cost> entry : stage.paths().entrySet()) {
      out.writeUTF(entry.getKey());
      write(out, entry.getValue());
    }
    out.writeInt(stage.loops().size());
    for (StageEstimate.Loop loop : stage.loops()) {
      out.writeUTF(loop.node());
      out.writeUTF(loop.function());
      out.writeInt(loop.counted());
      out.writeInt(loop.bound());
      out.writeDouble(loop.cycles());
    }
    out.writeInt(stage.calls().size());
    for (StageEstimate.Call call : stage.calls()) {
      out.writeUTF(call.node());
      out.writeUTF(call.function());
      out.writeInt(call.copies());
      out.writeInt(call.branches());
      out.writeDouble(call.cycles());
    }
  }

  private static void write(DataOutput out, Cost cost) throws IOException {
    out.writeDouble(cost.cycles());
    out.writeDouble(cost.arithmetic());
    out.writeDouble(cost.transcendentals());
    out.writeDouble(cost.samples());
    out.writeDouble(cost.dependentSamples());
    out.writeDouble(cost.interpolators());
  }

  private static void write(DataOutput out, StageMeasurement stage) throws IOException {
    out.writeInt(stage.cycles());
    out.writeInt(stage.instructions());
    out.writeInt(stage.latency());
    out.writeInt(stage.registers());
    out.writeInt(stage.scalarRegisters());
    out.writeInt(stage.occupancy());
    out.writeInt(stage.spills());
  }

  static Figures read(DataInput in, Chip chip) throws IOException {
    Estimate estimate = new Estimate(chip, estimate(in), estimate(in));
    return new Figures(
        estimate,
        in.readBoolean()
            ? Optional.of(new Measurement(chip, in.readUTF(), measurement(in), measurement(in)))
            : Optional.empty());
  }

  private static StageEstimate estimate(DataInput in) throws IOException {
    Cost mesh = cost(in);
    SortedMap<String, Cost> paths = new TreeMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      paths.put(in.readUTF(), cost(in));
    }
    List<StageEstimate.Loop> loops = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      loops.add(
          new StageEstimate.Loop(
              in.readUTF(), in.readUTF(), in.readInt(), in.readInt(), in.readDouble()));
    }
    List<StageEstimate.Call> calls = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      calls.add(
          new StageEstimate.Call(
              in.readUTF(), in.readUTF(), in.readInt(), in.readInt(), in.readDouble()));
    }
    return new StageEstimate(mesh, paths, loops, calls);
  }

  private static Cost cost(DataInput in) throws IOException {
    return new Cost(
        in.readDouble(),
        in.readDouble(),
        in.readDouble(),
        in.readDouble(),
        in.readDouble(),
        in.readDouble());
  }

  private static StageMeasurement measurement(DataInput in) throws IOException {
    return new StageMeasurement(
        in.readInt(),
        in.readInt(),
        in.readInt(),
        in.readInt(),
        in.readInt(),
        in.readInt(),
        in.readInt());
  }
}
