package termwright.cli.frame;

import org.jspecify.annotations.Nullable;
import termwright.format.ModelText;

/**
 * A formatted report: its text for standard output and for standard error, each maybe empty.
 *
 * @param document what follows on standard output, in its own encoding
 */
record Printout(String out, String err, ExitStatus status, @Nullable ModelText document) {
  Printout(String out, String err, ExitStatus status) {
    this(out, err, status, null);
  }
}
