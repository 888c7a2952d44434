/** The runs of one search: the strategies that it starts with, and how they share work. */
@NullMarked
package termwright.completion.internal.portfolio;

import org.jspecify.annotations.NullMarked;
