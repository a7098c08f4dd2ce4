package dev.noodler.conformance.random;

import dev.noodler.graph.type.Type;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Statements that read and assign {@code float4 a} and {@code b}, and end by setting a result. */
public final class RandomScript {
  private static final Pattern RETURN = Pattern.compile("return ([^;]*);");

  private RandomScript() {}

  public static String source(Dice dice) {
    Names names = new Names(dice, false);
    names.declare("a", Type.FLOAT4, true);
    names.declare("b", Type.FLOAT4, true);
    String body =
        new RandomStatements(names, Type.FLOAT4, true).body(dice.between(2, 6), dice.below(3));
    return "#define HALVED(x) ((x) * 0.5)\n#define MIXED(a, b) (HALVED(a) + (b))\n"
        + RETURN
            .matcher(body)
            .replaceAll(
                exit -> Matcher.quoteReplacement("{ result = " + exit.group(1) + "; return; }"));
  }
}
