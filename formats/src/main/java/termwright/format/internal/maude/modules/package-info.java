/** The modules of a Maude file: their statements, and their declarations with all imports. */
@NullMarked
package termwright.format.internal.maude.modules;

import org.jspecify.annotations.NullMarked;
