/** The input of Cheval and Fontaine's prototype. */
@NullMarked
package termwright.format.internal.fvpgen;

import org.jspecify.annotations.NullMarked;
