/**
 * Unification modulo any mix of free, commutative and AC symbols. A {@link
 * termwright.unification.Unifier} poses a {@link termwright.unification.Unification}, which gives a
 * lazy complete set of unifiers or a minimal one.
 */
@NullMarked
package termwright.unification;

import org.jspecify.annotations.NullMarked;
