/** The {@code orient} command, and the options of every command that searches for an order. */
@NullMarked
package termwright.cli.orient;

import org.jspecify.annotations.NullMarked;
