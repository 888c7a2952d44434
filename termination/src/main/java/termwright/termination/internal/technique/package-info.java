/** The techniques, which search for steps and loops. The kernel checks what they propose. */
@NullMarked
package termwright.termination.internal.technique;

import org.jspecify.annotations.NullMarked;
