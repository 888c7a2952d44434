package termwright.format.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What a user says beside the text. A format takes what applies to it.
 *
 * @param variables further names that are variables
 * @param flags the flags that are set for a preprocessor
 * @param libraries the files to read before the text
 * @param module the one that is meant, among those of a file
 */
public record Given(
    List<String> variables, List<String> flags, List<Path> libraries, Optional<String> module) {
  public static final Given NOTHING = new Given(List.of(), List.of(), List.of(), Optional.empty());
}
