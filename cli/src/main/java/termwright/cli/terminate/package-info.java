/** The command {@code terminate}, and how proofs and loops are shown. */
@NullMarked
package termwright.cli.terminate;

import org.jspecify.annotations.NullMarked;
