package termwright.cli.frame.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import termwright.problem.InputException;
import termwright.term.Axioms;

/** The options that give a command's terms their theory. */
public final class TheoryOptions {
  @Option(
      names = {"-t", "--theory"},
      order = 50,
      paramLabel = "FILE",
      description = "The file of the theory.")
  private @Nullable String file;

  @Mixin private InlineText inline = new InlineText();

  @Option(
      names = "--ac",
      order = 51,
      split = ",",
      paramLabel = "SYMBOL",
      description = "Associative and commutative symbols.")
  private List<String> ac = new ArrayList<>();

  @Option(
      names = "--comm",
      order = 52,
      split = ",",
      paramLabel = "SYMBOL",
      description = "Commutative symbols.")
  private List<String> commutative = new ArrayList<>();

  @Option(
      names = "--assoc",
      order = 53,
      split = ",",
      paramLabel = "SYMBOL",
      description = "Associative symbols.")
  private List<String> associative = new ArrayList<>();

  @Mixin private VariablesOption variables = new VariablesOption();

  /** The file of the theory, if one is given. */
  public Optional<String> file() {
    return Optional.ofNullable(file);
  }

  /** The theory of {@code -t} or {@code -e}, if one is given. */
  public Optional<Input> input() {
    List<Input> texts = inline.inputs();
    if (texts.size() + (file == null ? 0 : 1) > 1) {
      throw new InputException("there can be only one theory: one -t FILE or one -e TEXT");
    }
    return file().map(Input::ofFile).or(() -> texts.stream().findFirst());
  }

  /** The axioms that the options give to symbols, by name. */
  public Map<String, Axioms> axioms() {
    Map<String, Axioms> axioms = new LinkedHashMap<>();
    for (String name : Stream.of(ac, commutative, associative).flatMap(List::stream).toList()) {
      boolean both = ac.contains(name);
      axioms.put(
          name.strip(),
          Axioms.of(both || associative.contains(name), both || commutative.contains(name)));
    }
    return axioms;
  }

  /** The names that {@code --vars} makes variables. */
  public List<String> variables() {
    return variables.names();
  }
}
