package termwright.cli.frame.input;

import picocli.CommandLine.Parameters;

/** The parameters of a command that asks about two terms. */
public final class TermPair {
  @Parameters(index = "0", paramLabel = "S", description = "A term, or @FILE.")
  private String left = "";

  @Parameters(index = "1", paramLabel = "T", description = "The other term, or @FILE.")
  private String right = "";

  /** S and T, as the user wrote them. */
  public String[] arguments() {
    return new String[] {left, right};
  }
}
