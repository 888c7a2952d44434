package termwright.cli.frame;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;
import termwright.format.Format;

/**
 * Reads the value of an option that is one of some constants. Picocli's own message would list them
 * in capitals, and all of them.
 */
public abstract class Choices<E extends Enum<E>> implements ITypeConverter<E> {
  private final List<E> choices;

  /** A converter that takes these constants, in any case. */
  protected Choices(List<E> choices) {
    this.choices = List.copyOf(choices);
  }

  @Override
  public final E convert(String text) {
    for (E choice : choices) {
      if (isCalled(choice, text)) {
        return choice;
      }
    }
    String names = choices.stream().map(Enum::name).collect(joining(", ")).toLowerCase(Locale.ROOT);
    throw new TypeConversionException("'" + text + "' is none of " + names);
  }

  boolean isCalled(E choice, String text) {
    return choice.name().equalsIgnoreCase(text);
  }

  /** The formats that can be written, by their names or extensions. */
  public static final class Targets extends Choices<Format> {
    /** For picocli. */
    public Targets() {
      super(Arrays.stream(Format.values()).filter(Format::isWritable).toList());
    }

    @Override
    boolean isCalled(Format choice, String text) {
      return Format.named(text).equals(Optional.of(choice));
    }
  }
}
