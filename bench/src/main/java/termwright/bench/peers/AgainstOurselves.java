package termwright.bench.peers;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import termwright.bench.work.Workloads;

/** The contests that measure what a process costs, and what a second core gains. */
record AgainstOurselves(Processes processes) {
  private static final Pattern ANSWER = Pattern.compile("\"answer\":\"(\\w+)\"");

  Contest startUp() {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    return Contest.ofProcesses(
        "Start-up, with a small `orient`",
        "`java -version`",
        processes.program(java, "-version").reading(none -> "YES\n"),
        processes.termwright(
            List.of("orient", Workloads.file("example-5.3"), "--order", "ackbo", "--quiet")));
  }

  /** The other side is held to one core, or Java would compile and collect on the second. */
  Contest batch(List<Path> files) {
    List<Object> call = new ArrayList<>(List.of("orient", "--json"));
    call.addAll(files);
    return Contest.ofProcesses(
        "`orient` on " + files.size() + " problems, on two cores",
        "One core",
        processes.termwright("0", call).reading(AgainstOurselves::answers),
        processes.termwright("0,1", call).reading(AgainstOurselves::answers));
  }

  /** The answers in lines of JSON. */
  static String answers(String json) {
    return ANSWER.matcher(json).results().map(answer -> answer.group(1)).collect(joining(" "));
  }
}
