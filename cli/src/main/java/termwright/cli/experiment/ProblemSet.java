package termwright.cli.experiment;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Strings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import termwright.cli.experiment.results.Experiment;
import termwright.cli.experiment.results.Source;
import termwright.cli.experiment.tables.Published;
import termwright.cli.frame.input.Inputs;
import termwright.orderings.hardness.Cnf;
import termwright.problem.InputException;

/**
 * The problems of an experiment, in an order that is the same on every machine.
 *
 * @param generated the files that are still to be written, by their paths in the output folder
 */
record ProblemSet(List<Source> sources, Map<String, String> generated) {
  /** Random 3-SAT is hardest near this many clauses for each atom. */
  private static final double CLAUSES_PER_ATOM = 4.26;

  private static final int MAX_ATOMS = 1000;

  private static final String SYSTEMS = "example-.*|binary-arithmetic|group|lankford";

  /** The problems that the paths stand for, each named by its path below the folder of all. */
  static ProblemSet under(List<String> paths) {
    SortedMap<Path, String> files = new TreeMap<>();
    for (String file : paths.stream().flatMap(path -> Inputs.expand(path).stream()).toList()) {
      if (!Files.isRegularFile(Inputs.path(file))) {
        throw new InputException(file, whyNoProblem(file));
      }
      files.putIfAbsent(Path.of(file).toAbsolutePath().normalize(), file);
    }
    Path root = commonFolder(files.firstKey(), files.keySet());
    List<Source> sources = new ArrayList<>();
    files.forEach((path, file) -> sources.add(Source.of(root.relativize(path).toString(), file)));
    return new ProblemSet(sources, Map.of());
  }

  private static String whyNoProblem(String file) {
    if (Files.isDirectory(Path.of(file))) {
      return Inputs.NO_PROBLEMS;
    }
    return file.equals("-") || Files.exists(Path.of(file))
        ? "an experiment needs files that it can read again"
        : "no such file";
  }

  private static Path commonFolder(Path start, Set<Path> files) {
    Path folder = Objects.requireNonNull(start.getParent());
    return files.stream().allMatch(file -> file.startsWith(folder))
        ? folder
        : commonFolder(folder, files);
  }

  /** The problems for an experiment among those that come with Termwright. */
  static ProblemSet examples(Experiment experiment) {
    Path folder = Path.of(System.getProperty("termwright.home", ""), "examples");
    String wanted =
        switch (experiment) {
          case ORIENTABILITY, AC_DP, HARDNESS -> SYSTEMS;
          case TERMINATION -> SYSTEMS + "|looping/.*";
          case COMPLETION -> "aci|acn|ag|blind-signature|dh|eg-mixnet|example-9.1|group|xor";
          case FVP -> String.join("|", Published.theories()) + "|bilinear-commutative";
        };
    List<String> files =
        Inputs.expand(folder.toString()).stream()
            .filter(
                file ->
                    folder.relativize(Path.of(file)).toString().matches("(" + wanted + ")\\.tw"))
            .toList();
    if (files.isEmpty()) {
      throw new InputException(folder.toString(), "the examples are missing, so a PATH is needed");
    }
    return under(files);
  }

  /** Formulas of 3-SAT. Each depends on the seed, its size and its number, and on nothing else. */
  static ProblemSet randomFormulas(List<Integer> sizes, int samples, long seed, Path out) {
    if (samples < 1 || sizes.stream().anyMatch(atoms -> atoms < 3 || atoms > MAX_ATOMS)) {
      throw new InputException(
          "--atoms must be from 3 to " + MAX_ATOMS + ", and --samples at least 1");
    }
    List<Source> sources = new ArrayList<>();
    Map<String, String> texts = new LinkedHashMap<>();
    for (int atoms : new TreeSet<>(sizes)) {
      Random random = new Random(seed * (MAX_ATOMS + 1) + atoms);
      for (int sample = 1; sample <= samples; sample++) {
        String name =
            "atoms-" + Strings.padStart(String.valueOf(atoms), 2, '0') + "-" + sample + ".cnf";
        String file = "formulas/" + name;
        String text =
            dimacs(atoms, Cnf.random(atoms, (int) Math.round(CLAUSES_PER_ATOM * atoms), random));
        texts.put(file, text);
        sources.add(Source.ofText(name, out.resolve(file).toString(), text));
      }
    }
    return new ProblemSet(sources, texts);
  }

  private static String dimacs(int atoms, Cnf formula) {
    return formula.clauses().stream()
        .map(clause -> clause.stream().map(String::valueOf).collect(joining(" ", "", " 0\n")))
        .collect(joining("", "p cnf " + atoms + " " + formula.clauses().size() + "\n", ""));
  }
}
