package dev.noodler.exchange.export;

/** Hears how an export is getting on, on the thread that runs it. */
public interface Watcher {
  Watcher NONE = (task, steps) -> () -> {};

  /** One part of the work. */
  interface Task extends AutoCloseable {
    /** One more step is done. An exception from here ends the run, and changes nothing. */
    void step();

    @Override
    default void close() {}
  }

  Task start(String task, int steps);
}
