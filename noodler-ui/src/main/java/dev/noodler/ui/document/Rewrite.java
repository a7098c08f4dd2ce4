package dev.noodler.ui.document;

/** A file's text before and after the editor changed it behind its tab. */
public record Rewrite(String before, String after) {}
