/** The command {@code check}, and how its findings are shown. */
@NullMarked
package termwright.cli.check;

import org.jspecify.annotations.NullMarked;
