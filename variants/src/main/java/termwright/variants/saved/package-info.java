/** The file format of saved rewrite theories. */
@NullMarked
package termwright.variants.saved;

import org.jspecify.annotations.NullMarked;
