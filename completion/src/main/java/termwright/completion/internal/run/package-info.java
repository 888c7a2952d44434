/** One run of completion: the given-pair loop, the choice of directions, and the final check. */
@NullMarked
package termwright.completion.internal.run;

import org.jspecify.annotations.NullMarked;
