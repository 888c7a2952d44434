/**
 * Reads and writes problems in Termwright's own format and in those of other tools.
 *
 * <p>{@link termwright.format.Problems} is the entry point for files and {@link
 * termwright.format.TermReader} for single terms. Bytes are decoded in one place, each reader turns
 * the text into trees, and one signature checks the trees and makes terms of them. A feature that
 * could change the theory and is not supported is refused by name, never dropped.
 */
@NullMarked
package termwright.format;

import org.jspecify.annotations.NullMarked;
