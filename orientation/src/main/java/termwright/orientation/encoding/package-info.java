/**
 * The encodings of the built-in orders, and the parts from which to make another: {@link
 * termwright.orientation.encoding.RecursiveEncoding} and {@link
 * termwright.orientation.encoding.SymbolicWeights}.
 */
@NullMarked
package termwright.orientation.encoding;

import org.jspecify.annotations.NullMarked;
