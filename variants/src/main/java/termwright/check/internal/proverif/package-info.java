/**
 * What ProVerif 2.05 does with equations and destructors while it loads a model. The method is that
 * of Blanchet, Abadi and Fournet; where the program departs from it, these classes follow the
 * program. All symbols here are free.
 */
@NullMarked
package termwright.check.internal.proverif;

import org.jspecify.annotations.NullMarked;
