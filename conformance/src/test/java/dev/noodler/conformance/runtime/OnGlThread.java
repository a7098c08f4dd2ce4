package dev.noodler.conformance.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.opengl.GL33C.glGetError;

import dev.noodler.graph.diagnostic.Result;
import dev.noodler.preview.context.GlThread;
import java.lang.reflect.Method;
import java.util.Optional;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;

/**
 * Runs a class's tests on a thread with an OpenGL context, and fails one that leaves an error
 * there.
 */
final class OnGlThread implements BeforeAllCallback, AfterAllCallback, InvocationInterceptor {
  private GlThread thread;

  @Override
  public void beforeAll(ExtensionContext context) {
    thread = GlThread.start().orElseThrow();
  }

  @Override
  public void afterAll(ExtensionContext context) {
    thread.close();
  }

  @Override
  public void interceptTestMethod(
      Invocation<Void> test, ReflectiveInvocationContext<Method> method, ExtensionContext context)
      throws Throwable {
    Optional<Throwable> failure =
        thread.submit(() -> Result.of(attempt(test))).join().orElseThrow();
    if (failure.isPresent()) {
      throw failure.get();
    }
  }

  @Override
  public void interceptTestTemplateMethod(
      Invocation<Void> test, ReflectiveInvocationContext<Method> method, ExtensionContext context)
      throws Throwable {
    interceptTestMethod(test, method, context);
  }

  private static Optional<Throwable> attempt(Invocation<Void> test) {
    try {
      test.proceed();
      assertThat(glGetError()).as("OpenGL's error").isZero();
      return Optional.empty();
    } catch (Throwable failure) {
      return Optional.of(failure);
    }
  }
}
