package dev.noodler.ui.cost;

import dev.noodler.ui.build.Threads;
import java.util.concurrent.Executor;

/**
 * Where the work on costs runs. The estimate has a worker of its own, so that it never waits for
 * the driver or for advice.
 *
 * @param afterPause runs something on the UI thread once edits may be taken to have paused
 */
public record Crew(Threads estimator, Threads measurer, Threads adviser, Executor afterPause) {}
