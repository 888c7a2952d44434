/** The entry point. Its classes and those of its subpackages are not part of the library. */
@NullMarked
package termwright.cli;

import org.jspecify.annotations.NullMarked;
