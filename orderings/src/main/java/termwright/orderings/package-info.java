/**
 * Reduction orders as their papers define them: given the parameters, is s greater than t, and by
 * which cases? Nothing here searches for parameters, so this package can check what a search finds.
 *
 * <p>Start at {@link termwright.orderings.Orders}. Numbers of definitions and theorems refer to
 * "AC-KBO Revisited" by Yamada, Winkler, Hirokawa and Middeldorp, unless another paper is named.
 */
@NullMarked
package termwright.orderings;

import org.jspecify.annotations.NullMarked;
