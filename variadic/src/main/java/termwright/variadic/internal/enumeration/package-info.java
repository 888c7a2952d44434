/** Lazy backtracking, and the ways to split the arguments of a subject. */
@NullMarked
package termwright.variadic.internal.enumeration;

import org.jspecify.annotations.NullMarked;
