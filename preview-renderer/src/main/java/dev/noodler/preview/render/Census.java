package dev.noodler.preview.render;

/**
 * What a renderer has done and what it holds.
 *
 * @param frames how many pictures it has begun
 * @param compiles how many materials' programs it has given the driver
 * @param objects how many OpenGL objects are alive, by the driver's own word
 * @param simulations how many simulations of effects it has made
 */
public record Census(long frames, long compiles, int objects, long simulations) {}
