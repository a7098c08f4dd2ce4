package dev.noodler.preview.mesh;

import org.joml.Vector3dc;

/** A box along the axes, by its two extreme corners. */
public record Bounds(Vector3dc least, Vector3dc most) {}
