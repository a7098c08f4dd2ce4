package dev.noodler.benchmarks.cost;

import static java.util.Objects.requireNonNull;

import dev.noodler.review.driver.Compilers;
import dev.noodler.review.driver.Request;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A process that runs the SPIR-V compiler and the driver on shaders in memory, and nothing else.
 */
public final class Alone {
  private Alone() {}

  /**
   * Takes a chip's family and a file of requests. It prints the nanoseconds of the compiling alone,
   * without the start of Java or of the driver, and then the sum of the fragment cycles.
   */
  public static void main(String[] arguments) throws IOException {
    DataInputStream in =
        new DataInputStream(new ByteArrayInputStream(Files.readAllBytes(Path.of(arguments[1]))));
    List<Request> requests = new ArrayList<>();
    while (in.available() > 0) {
      requests.add(Request.read(in));
    }
    Compilers compilers = new Compilers(arguments[0]);
    long cycles = 0;
    long start = System.nanoTime();
    for (Request request : requests) {
      cycles +=
          requireNonNull(
              compilers.compile(request).fragment().statistics().get("Inverse Throughput"));
    }
    System.out.println(System.nanoTime() - start);
    System.out.println(cycles);
  }
}
