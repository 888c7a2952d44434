/** The commands that find and use rewrite theories. */
@NullMarked
package termwright.cli.variants;

import org.jspecify.annotations.NullMarked;
