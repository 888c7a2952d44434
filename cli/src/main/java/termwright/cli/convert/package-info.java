/** The command that writes a problem in another format. */
@NullMarked
package termwright.cli.convert;

import org.jspecify.annotations.NullMarked;
