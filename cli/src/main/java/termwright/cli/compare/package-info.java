/** The {@code compare} command. */
@NullMarked
package termwright.cli.compare;

import org.jspecify.annotations.NullMarked;
