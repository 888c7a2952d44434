package termwright.cli.frame;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Optional;
import java.util.Stack;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import termwright.certificates.Certified;
import termwright.certificates.CpfVersion;
import termwright.limits.Budget;
import termwright.problem.InputException;

/** The option {@code --cpf}, and the report of an answer that has a certificate. */
public final class CpfOption {
  @Option(
      names = "--cpf",
      order = 25,
      arity = "0..1",
      paramLabel = "3|2",
      fallbackValue = "3",
      preprocessor = AttachedOnly.class,
      description =
          "Use only what CeTA can check, and print the certificate after the answer: CPF 3, or with =2, CPF 2.")
  private @Nullable String version;

  /** Keeps the next argument, which is a file or a term, from being taken for the version. */
  static final class AttachedOnly implements IParameterPreprocessor {
    @Override
    public boolean preprocess(
        Stack<String> arguments, CommandSpec command, ArgSpec option, Map<String, Object> info) {
      if (" ".equals(info.get("separator"))) {
        arguments.push("3");
      }
      return false;
    }
  }

  /** Whether a certificate is wanted. */
  public boolean isSet() {
    return version != null;
  }

  /** The version that is wanted. */
  public CpfVersion version() {
    return switch (requireNonNull(version)) {
      case "3" -> CpfVersion.CPF_3;
      case "2" -> CpfVersion.CPF_2;
      default ->
          throw new InputException("--cpf takes the version 3 or 2, and not '" + version + "'");
    };
  }

  /**
   * The command's own report on what was found, with the certificate as its text; or else MAYBE.
   */
  public <T> Report report(Certified<T> result, Function<T, Report> own, Budget budget) {
    Optional<Report> found = result.finding().map(own);
    if (result.certificate().isEmpty()) {
      return found
          .filter(report -> report.reason().isPresent())
          .orElseGet(() -> Report.maybe(result.reason()));
    }
    String xml = result.certificate().get().toXml(version(), budget);
    return found.orElseThrow().with("certificate", xml).withText(() -> xml);
  }
}
