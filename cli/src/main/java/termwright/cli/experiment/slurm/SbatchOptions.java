package termwright.cli.experiment.slurm;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Options for {@code sbatch}, never with {@code --quiet}, under which it does not print the number
 * of the job. Long options may be abbreviated, and short ones without a value may be joined.
 */
record SbatchOptions(List<String> words) {
  private static final Pattern QUIET = Pattern.compile("--qu(i(et?)?)?|-Q+");

  private static final Pattern JOINED_FLAGS = Pattern.compile("^-[HOQvW]+");

  /** The value is empty if the next word has it. */
  private static final Pattern CLUSTERS = Pattern.compile("(?:--clusters?(?:=|$)|-[HOvW]*M)(.*)");

  SbatchOptions {
    words =
        words.stream()
            .filter(word -> !QUIET.matcher(word).matches())
            .map(word -> JOINED_FLAGS.matcher(word).replaceFirst(f -> f.group().replace("Q", "")))
            .toList();
  }

  /** These options and then more, which overrule them. */
  SbatchOptions and(String... more) {
    return new SbatchOptions(Stream.concat(words.stream(), Stream.of(more)).toList());
  }

  /** These options for just this cluster, if one is named. */
  SbatchOptions on(Optional<String> cluster) {
    return cluster.map(name -> and("--clusters=" + name)).orElse(this);
  }

  /** The clusters that {@code sbatch} would choose from; none stands for the local one. */
  List<String> clusters(Map<String, String> environment) {
    String names =
        environment.getOrDefault("SLURM_CLUSTERS", environment.getOrDefault("SBATCH_CLUSTERS", ""));
    for (int i = 0; i < words.size(); i++) {
      Matcher option = CLUSTERS.matcher(words.get(i));
      if (option.matches()) {
        boolean detached = option.group(1).isEmpty() && i + 1 < words.size();
        names = detached ? words.get(i + 1) : option.group(1);
      }
    }
    return Splitter.on(',').trimResults().omitEmptyStrings().splitToList(names);
  }
}
