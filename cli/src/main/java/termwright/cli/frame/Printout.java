package termwright.cli.frame;

/** A formatted report: its text for standard output and for standard error, each maybe empty. */
record Printout(String out, String err, ExitStatus status) {}
