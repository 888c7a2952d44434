/** The equational part of ProVerif's typed models and libraries. */
@NullMarked
package termwright.format.internal.proverif;

import org.jspecify.annotations.NullMarked;
