package dev.noodler.codegen.cost;

/**
 * An estimate of some work. Counts are of scalar instructions, and may be fractions: each is
 * weighted by how often the driver's model runs it.
 *
 * @param cycles for a wave of 64 pixels or vertices, when waves overlap
 * @param arithmetic instructions that are not transcendental
 * @param transcendentals reciprocals, roots, powers of two, logarithms, sines and cosines
 * @param samples reads of a texture
 * @param dependentSamples those of the samples whose coordinates come from another sample
 * @param interpolators components of varyings: read by the pixel, or written by the vertex
 */
public record Cost(
    double cycles,
    double arithmetic,
    double transcendentals,
    double samples,
    double dependentSamples,
    double interpolators) {
  public static final Cost NONE = new Cost(0, 0, 0, 0, 0, 0);

  public Cost plus(Cost other) {
    return new Cost(
        cycles + other.cycles,
        arithmetic + other.arithmetic,
        transcendentals + other.transcendentals,
        samples + other.samples,
        dependentSamples + other.dependentSamples,
        interpolators + other.interpolators);
  }
}
