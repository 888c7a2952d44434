/**
 * Matching with individual, sequence and function variables under free, commutative, associative
 * and AC symbols of any arity, after Dundua, Kutsia and Marin, "Variadic equational matching in
 * associative and commutative theories". Start at {@link termwright.variadic.VariadicMatching}.
 */
@NullMarked
package termwright.variadic;

import org.jspecify.annotations.NullMarked;
