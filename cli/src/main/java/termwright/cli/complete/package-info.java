/** The {@code complete} command. */
@NullMarked
package termwright.cli.complete;

import org.jspecify.annotations.NullMarked;
