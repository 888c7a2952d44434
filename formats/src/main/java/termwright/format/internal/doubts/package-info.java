/** Warnings about names that may not be read as they were meant. */
@NullMarked
package termwright.format.internal.doubts;

import org.jspecify.annotations.NullMarked;
