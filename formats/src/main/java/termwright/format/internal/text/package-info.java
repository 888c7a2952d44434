/** From bytes to tokens and trees, with the places and the limits that errors cite. */
@NullMarked
package termwright.format.internal.text;

import org.jspecify.annotations.NullMarked;
