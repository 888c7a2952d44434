/** The {@code match} command. */
@NullMarked
package termwright.cli.match;

import org.jspecify.annotations.NullMarked;
