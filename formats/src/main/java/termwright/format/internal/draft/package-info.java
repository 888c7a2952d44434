/** What every reader fills: a draft of the problem, whose signature makes terms of trees. */
@NullMarked
package termwright.format.internal.draft;

import org.jspecify.annotations.NullMarked;
