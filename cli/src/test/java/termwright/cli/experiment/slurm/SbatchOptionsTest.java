package termwright.cli.experiment.slurm;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SbatchOptionsTest {
  private static SbatchOptions options(String line) {
    return new SbatchOptions(List.of(line.split(" ")));
  }

  @ParameterizedTest
  @CsvSource({
    "--quiet --hold, --hold",
    "--qui -Q --qos=Q, --qos=Q",
    "-HQ -QpQueue, -H -pQueue",
    "-pQ -q Q, -pQ -q Q"
  })
  void quietIsDroppedInEverySpelling(String given, String kept) {
    assertEquals(kept, String.join(" ", options(given).words()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--clusters=a,b | a b",
        "--clusters a | a",
        "--cluster=a | a",
        "-Ma | a",
        "-QHM a -Mb | b",
        "--cluster-constraint=a -pM | default"
      })
  void theLastOptionNamesTheClustersOrElseTheEnvironment(String given, String clusters) {
    Map<String, String> environment = Map.of("SBATCH_CLUSTERS", "default");
    assertEquals(clusters, String.join(" ", options(given).clusters(environment)));
  }
}
