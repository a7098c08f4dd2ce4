package dev.noodler.review.driver;

import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/** The child. It greets, answers each request in turn, and ends as soon as its input does. */
public final class CompilerProcess {
  private CompilerProcess() {}

  /** The one argument is Mesa's name of the chip. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    DataOutputStream out = new DataOutputStream(new BufferedOutputStream(System.out));
    System.setOut(System.err);
    BlockingQueue<Request> requests = new LinkedBlockingQueue<>();
    Thread listener = new Thread(() -> listen(requests), "requests");
    listener.setDaemon(true);
    listener.start();

    Compilers compilers;
    try {
      compilers = new Compilers(arguments[0]);
    } catch (Refusal | LinkageError e) {
      new Greeting(e.getMessage() == null ? e.toString() : e.getMessage(), "").write(out);
      out.flush();
      return;
    }
    new Greeting("", compilers.version()).write(out);
    while (true) {
      out.flush();
      compilers.compile(requests.take()).write(out);
    }
  }

  /** The pipe closes however the parent dies, and this thread sees it even if the driver hangs. */
  private static void listen(BlockingQueue<Request> requests) {
    DataInputStream in = new DataInputStream(System.in);
    try {
      while (true) {
        requests.add(Request.read(in));
      }
    } catch (IOException e) {
      Runtime.getRuntime().halt(0);
    }
  }
}
