package termwright.cli.experiment.results;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import termwright.problem.InputException;

/**
 * Every {@code count}th problem, starting with number {@code index}. All orders of one problem are
 * in one shard, so that they are timed on the same machine.
 *
 * @param index from 1 to the count
 * @param count the number of shards
 */
public record Shard(int index, int count) {
  /** All problems. */
  public static final Shard WHOLE = new Shard(1, 1);

  /** The shards of a run that is cut into so many. */
  public static List<Shard> all(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(index -> new Shard(index, count)).toList();
  }

  /** Reads {@code I/N}. */
  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  public static Shard parse(String text) {
    Matcher numbers = Pattern.compile("([1-9]\\d{0,8})/([1-9]\\d{0,8})").matcher(text);
    if (numbers.matches()) {
      Shard shard =
          new Shard(Integer.parseInt(numbers.group(1)), Integer.parseInt(numbers.group(2)));
      if (shard.index <= shard.count) {
        return shard;
      }
    }
    throw new InputException(
        "a shard is I/N with I from 1 to N, such as 2/3, but not '" + text + "'");
  }

  boolean holds(int problem) {
    return problem % count == index - 1;
  }

  @JsonValue
  @Override
  public String toString() {
    return index + "/" + count;
  }
}
