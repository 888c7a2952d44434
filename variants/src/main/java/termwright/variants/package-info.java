/**
 * The finite variant property from bare equations. {@link termwright.variants.FiniteVariants} finds
 * a rewrite theory, and {@link termwright.variants.evaluation.Evaluator} answers questions with it.
 */
@NullMarked
package termwright.variants;

import org.jspecify.annotations.NullMarked;
