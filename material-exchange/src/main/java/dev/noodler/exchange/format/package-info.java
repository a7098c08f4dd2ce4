/**
 * What a target implements, and what it is given. A target writes programs and assets without
 * seeing any one material's values, which is what lets them be shared and kept.
 */
@NullMarked
package dev.noodler.exchange.format;

import org.jspecify.annotations.NullMarked;
