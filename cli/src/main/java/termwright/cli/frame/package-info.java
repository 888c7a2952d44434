/** What all commands share: options, running items under limits, and printing reports. */
@NullMarked
package termwright.cli.frame;

import org.jspecify.annotations.NullMarked;
