package dev.noodler.preview.render;

import dev.noodler.preview.image.Picture;

/** A picture of an effect, and what it held. */
public record EffectPicture(Picture picture, EffectReport report) {}
