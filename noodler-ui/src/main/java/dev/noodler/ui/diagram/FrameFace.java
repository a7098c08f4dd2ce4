package dev.noodler.ui.diagram;

import dev.noodler.graph.model.Frame;
import dev.noodler.graph.model.Position;
import java.util.List;

/**
 * What a comment frame looks like, wherever it is.
 *
 * @param lines its text, broken to fit
 * @param content the top left corner of what its nodes cover, from its own
 */
public record FrameFace(String title, List<String> lines, Position content, int width, int height) {
  public static final int HEADER = 28;
  public static final int LINE = 16;
  public static final int PADDING = 14;

  /** The mean widths of a letter of the text and of the title, in the widest usual font. */
  private static final double LETTER = 6.5;

  private static final double TITLE_LETTER = 9.2;

  /** Words widen a frame no further than this. */
  private static final int WIDEST = 420;

  private static final int MOST_LINES = 16;

  /** Room for the name over a node. */
  private static final int CAPTION = 18;

  /** The frame round nodes that cover an area of this size. */
  public static FrameFace around(Frame frame, int contentWidth, int contentHeight) {
    // A long text widens the frame until it is a block twice as wide as it is tall.
    double forText = Math.sqrt(2 * frame.text().length() * LETTER * LINE);
    double forWords = Math.max(forText, frame.title().length() * TITLE_LETTER);
    int inner = Math.max(contentWidth, (int) Math.min(WIDEST, forWords));
    List<String> lines =
        frame.text().isBlank()
            ? List.of()
            : Labels.wrap(frame.text(), (int) (inner / LETTER), MOST_LINES);
    int top = headHeight(lines) + CAPTION;
    return new FrameFace(
        frame.title(),
        lines,
        new Position(PADDING + (inner - contentWidth) / 2, top),
        inner + 2 * PADDING,
        top + contentHeight + PADDING);
  }

  /** The height of the title and the text. */
  public int headHeight() {
    return headHeight(lines);
  }

  private static int headHeight(List<String> lines) {
    return HEADER + (lines.isEmpty() ? 0 : lines.size() * LINE + LINE / 2);
  }
}
