/** The calculus: its goals, its rules, and the strategy that applies them. */
@NullMarked
package termwright.variadic.internal;

import org.jspecify.annotations.NullMarked;
