/** What every writer uses: legal names, a notation for terms, and the text so far. */
@NullMarked
package termwright.format.internal.writing;

import org.jspecify.annotations.NullMarked;
