package termwright.bench.peers;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import termwright.bench.work.Workloads;
import termwright.format.Format;
import termwright.format.Problems;
import termwright.limits.Budget;
import termwright.orientation.OrderFamilies;
import termwright.orientation.OrderFamily;
import termwright.orientation.SearchOptions;
import termwright.orientation.Searcher;
import termwright.problem.Problem;

/**
 * The contests with Z3, which solves our own scripts for all questions in one process. Our side
 * also encodes, checks each YES, and looks for small weights and small conflicts. Both use one
 * thread.
 */
record AgainstZ3(Processes processes) {
  Contest problems(List<Path> files) {
    return contest("Six orders on " + files.size() + " problems", files, OrderFamilies.ALL);
  }

  Contest hardness(int mostAtoms) {
    List<Path> files =
        IntStream.rangeClosed(6, mostAtoms)
            .mapToObj(atoms -> processes.file(Problems.write(Workloads.hardness(atoms), Format.TW)))
            .toList();
    return contest(
        "AC-KBO on the hardness systems of 6 to " + mostAtoms + " atoms", files, "ackbo");
  }

  private Contest contest(String work, List<Path> files, String order) {
    List<Problem> problems = files.stream().map(Problems::read).toList();
    List<OrderFamily> families = OrderFamilies.load().select(List.of(order));
    SearchOptions options = SearchOptions.defaults();
    String scripts =
        each(
                problems,
                families,
                (problem, family) ->
                    Searcher.toSmtLib(problem, family, options, Budget.unlimited()))
            .collect(joining("\n(reset)\n"));
    List<Object> call = new ArrayList<>(List.of("orient", "--json", "--jobs", 1, "--order", order));
    call.addAll(files);
    return Contest.of(
        work,
        "Z3",
        processes.z3(scripts).reading(AgainstZ3::verdicts),
        processes.z3(""),
        Side.of(
            () ->
                each(
                        problems,
                        families,
                        (problem, family) ->
                            Searcher.orient(problem, family, options, Budget.unlimited())
                                .answer()
                                .name())
                    .collect(joining(" "))),
        processes.termwright(call).reading(AgainstOurselves::answers));
  }

  private static Stream<String> each(
      List<Problem> problems,
      List<OrderFamily> families,
      BiFunction<Problem, OrderFamily, String> question) {
    return problems.stream()
        .flatMap(problem -> families.stream().map(family -> question.apply(problem, family)));
  }

  private static String verdicts(String output) {
    return output
        .lines()
        .filter(line -> line.endsWith("sat"))
        .map(line -> line.equals("sat") ? "YES" : "NO")
        .collect(joining(" "));
  }
}
