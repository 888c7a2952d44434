/**
 * Rewrite theories as values, after Cheval and Fontaine, <i>Automatic verification of Finite
 * Variant Property beyond convergent equational theories</i>.
 */
@NullMarked
package termwright.variants.theory;

import org.jspecify.annotations.NullMarked;
