package dev.noodler.ui.diagram;

import javafx.geometry.Rectangle2D;

/**
 * A number, switch, choice or colour that is edited on its node.
 *
 * @param input empty for the value of the node's parameter
 * @param value the whole of what it is a part of
 * @param area from the node's top left corner
 */
public record Cell(String input, Readout value, int component, String text, Rectangle2D area) {}
