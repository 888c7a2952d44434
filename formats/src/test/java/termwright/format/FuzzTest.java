package termwright.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import termwright.limits.DeepStack;
import termwright.problem.InputException;
import termwright.problem.Problem;

/** Damages each sample in seeded ways. The property {@code fuzz.rounds} makes the run longer. */
class FuzzTest {
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 1500);
  private static final Pattern PIECE = Pattern.compile("\\w+|\\s+|(?s).");
  private static final List<String> FOREIGN =
      pieces(
          String.join("", Samples.extensions().stream().map(Samples::text).toList())
              + "\\`|→⊕𝔸\"\"''__");

  private static List<String> pieces(String text) {
    return PIECE.matcher(text).results().map(MatchResult::group).toList();
  }

  @ParameterizedTest
  @MethodSource("termwright.format.Samples#extensions")
  void anyInputGivesAProblemOrALocatedError(String extension) {
    List<String> sample = pieces(Samples.text(extension));
    String format = Samples.read(Samples.text(extension)).provenance().format();
    Random random = new Random(extension.hashCode());
    DeepStack.run(
        Integer.MAX_VALUE,
        () -> {
          int accepted = 0;
          for (int round = 0; round < ROUNDS; round++) {
            byte[] input = damaged(sample, random);
            try {
              accepted += readAndWrite(input, random.nextBoolean() ? format : null, random) ? 1 : 0;
            } catch (RuntimeException e) {
              throw new AssertionError("round " + round + ":\n" + new String(input, UTF_8), e);
            }
          }
          assertTrue(accepted >= ROUNDS / 25, "only " + accepted + " inputs were read");
          assertTrue(
              ROUNDS - accepted >= ROUNDS / 2,
              "only " + (ROUNDS - accepted) + " inputs were refused");
        });
  }

  private static boolean readAndWrite(byte[] input, String format, Random random) {
    Problem problem;
    try {
      problem = Problems.read("file", new ByteArrayInputStream(input), format);
    } catch (InputException e) {
      assertTrue(e.getMessage().matches("file:\\d+:\\d+: [^\n]+"), e.getMessage());
      return false;
    }
    String written;
    try {
      written = Problems.write(problem, Format.values()[random.nextInt(Format.values().length)]);
    } catch (InputException e) {
      assertTrue(e.getMessage().startsWith("cannot write"), e.getMessage());
      return true;
    }
    if (!written.isBlank()) {
      Problems.parse(written);
    }
    return true;
  }

  private static byte[] damaged(List<String> sample, Random random) {
    List<String> pieces = new ArrayList<>(sample);
    for (int edits = 1 + random.nextInt(3); edits > 0 && !pieces.isEmpty(); edits--) {
      int at = random.nextInt(pieces.size());
      List<String> run = pieces.subList(at, Math.min(pieces.size(), at + random.nextInt(12)));
      switch (random.nextInt(7)) {
        case 0 -> pieces.remove(at);
        case 1 -> pieces.add(at, FOREIGN.get(random.nextInt(FOREIGN.size())));
        case 2 -> pieces.set(at, FOREIGN.get(random.nextInt(FOREIGN.size())));
        case 3 -> pieces.set(at, sample.get(random.nextInt(sample.size())));
        case 4 -> pieces.addAll(random.nextInt(pieces.size()), List.copyOf(run));
        case 5 -> run.clear();
        default -> pieces.subList(at, pieces.size()).clear();
      }
    }
    byte[] bytes = String.join("", pieces).getBytes(UTF_8);
    if (bytes.length > 0 && random.nextInt(10) == 0) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
    }
    return bytes;
  }
}
