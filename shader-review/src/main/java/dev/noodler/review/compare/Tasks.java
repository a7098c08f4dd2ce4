package dev.noodler.review.compare;

import java.util.List;
import java.util.function.Function;

/** Runs long work, and shows how it is getting on. */
public interface Tasks {
  /** Runs {@code work}, which is given something to call after each of its steps. */
  <T> T run(String task, int steps, Function<Runnable, T> work);

  /** Does one step for each item, in order. */
  default <A, B> List<B> map(String task, List<A> items, Function<A, B> step) {
    return run(
        task,
        items.size(),
        done ->
            items.stream()
                .map(
                    item -> {
                      B result = step.apply(item);
                      done.run();
                      return result;
                    })
                .toList());
  }
}
