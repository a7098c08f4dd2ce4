/** Effects as the preview draws them, from real materials, against geometry worked out here. */
package dev.noodler.conformance.effect;
