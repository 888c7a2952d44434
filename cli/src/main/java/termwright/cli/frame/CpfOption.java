package termwright.cli.frame;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Optional;
import java.util.Stack;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;
import termwright.certificates.Certified;
import termwright.certificates.CpfVersion;
import termwright.limits.Budget;

/** The option {@code --cpf}, and the report of an answer that has a certificate. */
public final class CpfOption {
  /** The JSON field that has the XML. */
  public static final String FIELD = "certificate";

  static final String UNCHOSEN = "default";

  @Option(
      names = "--cpf",
      order = 25,
      arity = "0..1",
      paramLabel = "3|2",
      fallbackValue = CpfOption.UNCHOSEN,
      preprocessor = AttachedOnly.class,
      converter = Known.class,
      description =
          "Use only what CeTA can check, and give the certificate: CPF 3, or with =2, CPF 2.")
  private @Nullable String version;

  /** Keeps the next argument, which is a file or a term, from being taken for the version. */
  static final class AttachedOnly implements IParameterPreprocessor {
    @Override
    public boolean preprocess(
        Stack<String> arguments, CommandSpec command, ArgSpec option, Map<String, Object> info) {
      if (" ".equals(info.get("separator"))) {
        arguments.push(UNCHOSEN);
      }
      return false;
    }
  }

  /** Refuses an unknown version before any work is done. */
  static final class Known implements ITypeConverter<String> {
    @Override
    public String convert(String text) {
      if (!text.equals(UNCHOSEN)
          && Stream.of(CpfVersion.values()).map(CpfVersion::number).noneMatch(text::equals)) {
        throw new TypeConversionException("it takes the version 3 or 2, and not '" + text + "'");
      }
      return text;
    }
  }

  /** Whether a certificate is wanted. */
  public boolean isSet() {
    return version != null;
  }

  /** Whether the user has named the version. */
  public boolean isChosen() {
    return isSet() && !UNCHOSEN.equals(version);
  }

  /** The version that is wanted. */
  public CpfVersion version() {
    return version(requireNonNull(version));
  }

  /** The version with this number; CPF 3 if none is chosen. */
  public static CpfVersion version(String number) {
    return number.equals(CpfVersion.CPF_2.number()) ? CpfVersion.CPF_2 : CpfVersion.CPF_3;
  }

  /** The command's own report on what was found, with the certificate; or else MAYBE. */
  public <T> Report report(Certified<T> result, Function<T, Report> own, Budget budget) {
    CpfVersion wanted = version();
    Optional<Report> found = result.finding().map(own);
    if (result.certificate().isEmpty()) {
      return found
          .filter(report -> report.reason().isPresent())
          .orElseGet(() -> Report.maybe(result.reason()));
    }
    String xml = result.certificate().get().toXml(wanted, budget);
    return found.orElseThrow().with(FIELD, xml);
  }
}
