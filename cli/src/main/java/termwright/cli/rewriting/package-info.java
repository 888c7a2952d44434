/** The commands {@code normalize} and {@code unify}. */
@NullMarked
package termwright.cli.rewriting;

import org.jspecify.annotations.NullMarked;
