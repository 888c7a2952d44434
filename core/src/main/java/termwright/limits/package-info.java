/** Limits on time and work, and room on the stack for deep terms. */
@NullMarked
package termwright.limits;

import org.jspecify.annotations.NullMarked;
