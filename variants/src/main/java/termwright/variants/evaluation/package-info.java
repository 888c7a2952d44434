/**
 * Equality, variants and unification in a theory, by closed and open evaluation of its rewrite
 * theory.
 */
@NullMarked
package termwright.variants.evaluation;

import org.jspecify.annotations.NullMarked;
