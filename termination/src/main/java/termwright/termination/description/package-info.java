/** What a proof step says of itself, in no format. No answer rests on it. */
@NullMarked
package termwright.termination.description;

import org.jspecify.annotations.NullMarked;
