package termwright.format;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import termwright.problem.Problem;
import termwright.testing.Prerequisites;

class PublicProblemsTest {
  private static List<Path> files(String folder) throws IOException {
    try (Stream<Path> all = Files.walk(Prerequisites.publicData(folder))) {
      return all.filter(Files::isRegularFile).sorted().toList();
    }
  }

  @Test
  void ariAndXmlGiveTheSameProblems() throws IOException {
    List<Path> ari = files("problems/tpdb/ari/TRS_Equational");
    List<Path> xml = files("problems/tpdb/xml/TRS_Equational");
    assertEquals(76, ari.size());
    for (int i = 0; i < ari.size(); i++) {
      Problem first = Problems.read(ari.get(i));
      Problem second = Problems.read(xml.get(i));
      assertEquals(first.rules(), second.rules(), ari.get(i).toString());
      assertEquals(Set.copyOf(first.symbols()), Set.copyOf(second.symbols()));
    }
  }

  @Test
  void everyProblemSurvivesEachCompetitionFormat() throws IOException {
    for (Path file :
        Stream.concat(files("problems/tpdb/ari").stream(), files("problems/completion").stream())
            .toList()) {
      Problem problem = Problems.read(file);
      for (Format format : List.of(Format.TW, Format.ARI, Format.XML, Format.WST)) {
        assertEquals(
            problem.rules(),
            Problems.parse(Problems.write(problem, format)).rules(),
            file + " " + format);
      }
    }
  }
}
