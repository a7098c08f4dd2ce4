package dev.noodler.ui.cost;

import dev.noodler.codegen.cost.Chip;
import dev.noodler.codegen.shader.Shader;
import dev.noodler.codegen.shader.ShaderText;
import dev.noodler.codegen.shader.Stage;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.review.measure.Measurement;
import dev.noodler.review.measure.Measurer;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The window's one way to the driver. Its child starts when it is first needed, and ends when the
 * chip changes or the meter is closed. One worker measures; any thread may recall or close.
 */
final class Meter {
  /** Enough for a long run of undo, and for every emitter of an effect. */
  private static final int REMEMBERED = 128;

  /**
   * What came of asking.
   *
   * @param excuse why there is no measurement, and what to do about that
   */
  record Answer(Optional<Measurement> measured, boolean hasDriver, String excuse) {}

  private record Question(Chip chip, List<ShaderText> code) {}

  private final Map<String, String> environment;
  private final Map<Question, Answer> answers = new LinkedHashMap<>(REMEMBERED, 1, true);
  private final Map<Chip, Answer> absences = new EnumMap<>(Chip.class);
  private @Nullable Measurer measurer;
  private boolean closed;

  /** The variables say where the driver and its cache are. */
  Meter(Map<String, String> environment) {
    this.environment = environment;
  }

  /** What is known without asking, as after an undo or a change of a uniform. */
  synchronized Optional<Answer> recall(Chip chip, Shader shader) {
    return Optional.ofNullable(
        answers.getOrDefault(new Question(chip, shader.files()), absences.get(chip)));
  }

  /** Waits for the driver. A shader that made it crash or hang is not put to it again. */
  Answer measure(Chip chip, Shader shader) {
    return recall(chip, shader).orElseGet(() -> ask(chip, shader));
  }

  /** Waits for the driver. */
  Result<Map<Stage, String>> disassemble(Chip chip, Shader shader) {
    return measurer(chip).disassemble(shader);
  }

  /** Waits for the child to end. */
  void close() {
    Measurer last;
    synchronized (this) {
      closed = true;
      last = measurer;
    }
    if (last != null) {
      last.close();
    }
  }

  /** A message as a sentence that stands alone. */
  static String sentence(Result<?> failure) {
    String message = failure.diagnostics().get(0).message();
    return message.substring(0, 1).toUpperCase(Locale.ROOT) + message.substring(1);
  }

  private Answer ask(Chip chip, Shader shader) {
    Measurer driver = measurer(chip);
    Result<Measurement> measured = driver.measure(shader);
    Result<String> version = driver.driver();
    String excuse = "";
    if (!measured.isOk()) {
      excuse =
          version.isOk()
              ? "These figures are estimates, since " + measured.diagnostics().get(0).message()
              : sentence(version);
    }
    Answer answer = new Answer(measured.value(), version.isOk(), excuse);
    keep(new Question(chip, shader.files()), answer);
    return answer;
  }

  private synchronized void keep(Question question, Answer answer) {
    if (answer.hasDriver()) {
      answers.put(question, answer);
    } else {
      absences.put(question.chip(), answer);
    }
    if (answers.size() > REMEMBERED) {
      answers.remove(answers.keySet().iterator().next());
    }
  }

  private synchronized Measurer measurer(Chip chip) {
    Measurer present = measurer;
    if (present == null || present.chip() != chip) {
      if (present != null) {
        present.close();
      }
      present = Measurer.of(chip, environment);
      measurer = present;
      if (closed) {
        present.close();
      }
    }
    return present;
  }
}
