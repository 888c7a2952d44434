/** Unknown numbers, and the unknown algebras that are not polynomial. */
@NullMarked
package termwright.termination.poly.internal;

import org.jspecify.annotations.NullMarked;
