/**
 * Algorithm 1 of Cheval and Fontaine, <i>Automatic verification of Finite Variant Property beyond
 * convergent equational theories</i>. It needs no convergent system. {@code docs/saturation.md}
 * argues for the overlaps that it leaves out.
 */
@NullMarked
package termwright.variants.saturation;

import org.jspecify.annotations.NullMarked;
