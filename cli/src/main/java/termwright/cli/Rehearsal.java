package termwright.cli;

import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import termwright.cli.frame.Console;

/** Runs each command on a small example, so that the launcher can archive the classes they load. */
public final class Rehearsal {
  private static final List<String> CALLS =
      List.of(
          "orient example-5.3.tw",
          "orient example-5.3.tw --order ackbo --json",
          "terminate example-8.3.tw",
          "complete group.tw",
          "fvp xor.tw",
          "check protocols/sponge.tw",
          "normalize -t binary-arithmetic.tw i(nil)*i(nil)",
          "variants -t xor.tw x+y",
          "unify --ac + x+a y+b",
          "match --ac f f(x_,y_) f(a,b)");

  private Rehearsal() {}

  /** Takes the folder of the examples. */
  public static void main(String[] arguments) {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    Console console = new Console(InputStream.nullInputStream(), nowhere, nowhere, false);
    for (String call : CALLS) {
      Main.run(
          console,
          Arrays.stream((call + " --timeout 2").split(" "))
              .map(word -> word.endsWith(".tw") ? Path.of(arguments[0], word).toString() : word)
              .toArray(String[]::new));
    }
  }
}
