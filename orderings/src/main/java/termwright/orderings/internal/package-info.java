/** The built-in orders, each as its paper defines it, and the cases that they share. */
@NullMarked
package termwright.orderings.internal;

import org.jspecify.annotations.NullMarked;
