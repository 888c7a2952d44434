/** What a user asks about: a signature with rules and equations, whatever file it came from. */
@NullMarked
package termwright.problem;

import org.jspecify.annotations.NullMarked;
