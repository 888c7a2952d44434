/**
 * Folding variant narrowing over a convergent system, and what it shows when the variants keep
 * growing.
 */
@NullMarked
package termwright.variants.narrowing;

import org.jspecify.annotations.NullMarked;
