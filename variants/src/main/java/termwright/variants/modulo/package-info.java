/**
 * Rewrite theories modulo more than AC. {@link termwright.variants.modulo.ReducedTheory} drops the
 * rules that a {@link termwright.variants.modulo.Subtheory} makes superfluous.
 */
@NullMarked
package termwright.variants.modulo;

import org.jspecify.annotations.NullMarked;
