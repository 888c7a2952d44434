/** The kernel's own unification, and its estimates of rewriting, for terms without axioms. */
@NullMarked
package termwright.termination.proof.internal;

import org.jspecify.annotations.NullMarked;
