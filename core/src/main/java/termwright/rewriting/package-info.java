/**
 * Rewriting modulo A, C and AC, with extensions. A {@link termwright.rewriting.Rewriter} indexes
 * rules and finds normal forms; a {@link termwright.rewriting.Step} lets a checker replay its work.
 */
@NullMarked
package termwright.rewriting;

import org.jspecify.annotations.NullMarked;
