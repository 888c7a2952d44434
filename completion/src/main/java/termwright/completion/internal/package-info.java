/** What the parts of completion share. No package named {@code internal} is for users. */
@NullMarked
package termwright.completion.internal;

import org.jspecify.annotations.NullMarked;
