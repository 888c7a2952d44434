/**
 * Judges rules as a protocol verifier would use them: terminating, confluent and of finite
 * variants. {@link termwright.check.Check} is the entry.
 */
@NullMarked
package termwright.check;

import org.jspecify.annotations.NullMarked;
