/** Consequences of the axioms with their derivations, and the replay that checks them. */
@NullMarked
package termwright.completion.internal.lemma;

import org.jspecify.annotations.NullMarked;
