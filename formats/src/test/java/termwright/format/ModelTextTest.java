package termwright.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import termwright.limits.Budget;
import termwright.problem.InputException;
import termwright.problem.Statement;
import termwright.term.Rule;

class ModelTextTest {
  private static ModelText read(byte[] bytes) {
    return ModelText.read("model", new ByteArrayInputStream(bytes), ReadOptions.defaults());
  }

  private static List<Statement> own(ModelText model) {
    return model.problem().statements().stream().filter(s -> !s.isBuiltIn()).toList();
  }

  private static ModelText revised(
      ModelText model, List<Statement> turned, List<Statement> removed, List<Rule> added) {
    Revision revision = new Revision(own(model), List.of(), turned, removed, added, false);
    return model.revised(List.of(revision), Budget.unlimited());
  }

  private static byte[] withFirstTurnedAndSecondRemoved(byte[] bytes) {
    ModelText model = read(bytes);
    List<Statement> own = own(model);
    return revised(model, own.subList(0, 1), own.subList(1, 2), List.of(own.get(1).asRule()))
        .bytes();
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void keepsTheEncodingAndWhatTheReaderPassesOver(String encoding, boolean marked) {
    Charset charset = Charset.forName(encoding);
    String mark = marked ? "\uFEFF" : "";
    String before = mark + "f(é)\u00A0= b # é\u00AD\r\ng(x) = x\r\nh(x) = x\r\n";
    String after = mark + "b\u00A0= f(é) # é\u00AD\r\nh(x) = x\r\ng(x) = x\r\n";
    assertArrayEquals(
        after.getBytes(charset), withFirstTurnedAndSecondRemoved(before.getBytes(charset)));
  }

  @Test
  void keepsAMalformedByteInAComment() {
    String comment = "# " + new String("→".getBytes(UTF_8), ISO_8859_1) + " \u00FF\n";
    assertArrayEquals(
        (comment + "b = f(a)\ng(x) = x\n").getBytes(ISO_8859_1),
        withFirstTurnedAndSecondRemoved((comment + "f(a) = b\ng(x) = x\n").getBytes(ISO_8859_1)));
  }

  @Test
  void refusesEquationsThatTamarinWouldRejectOrReadOtherwise() {
    for (String theory :
        List.of(
            "builtins: diffie-hellman\nfunctions: f/1\nequations: f(x) = inv(x)",
            "functions: f/1\nequations: f(x) = <x, x>",
            "functions: f/1, d/1 [destructor]\nequations: d(x) = f(x)")) {
      ModelText model = read(theory.getBytes(UTF_8));
      InputException refusal =
          assertThrows(
              InputException.class, () -> revised(model, own(model), List.of(), List.of()));
      assertTrue(refusal.getMessage().contains("the repair needs"), refusal.getMessage());
    }
  }

  /** Any choice of changes, in any layout, gives the rules that it says and keeps each comment. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "theory T begin functions: f/1, g/1|equations:||,||/* %d */|rule R: [] --> [] end",
        "fun f(bitstring): bitstring. fun g(bitstring): bitstring.|equation|forall x: bitstring;|;|.|(* %d *)|process 0",
      })
  void changesAnyLayout(
      String head,
      String keyword,
      String binder,
      String mark,
      String dot,
      String comment,
      String tail) {
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      List<String> tokens = new ArrayList<>(List.of(head));
      int count = 1 + random.nextInt(4);
      for (int i = 1; i <= count; i++) {
        tokens.add(i == 1 ? keyword : random.nextBoolean() ? mark : text(dot) + " " + keyword);
        tokens.addAll(List.of(text(binder), "f(".repeat(i) + "x" + ")".repeat(i), "=", "g(", "x)"));
      }
      tokens.addAll(List.of(text(dot), tail));
      List<String> comments = new ArrayList<>();
      StringBuilder text = new StringBuilder();
      for (String token : tokens) {
        text.append(token).append(List.of(" ", " ", "\n", "\r\n  ").get(random.nextInt(4)));
        if (random.nextInt(5) == 0) {
          comments.add(comment.formatted(comments.size()));
          text.append(comments.get(comments.size() - 1)).append(random.nextBoolean() ? "\n" : "");
        }
      }
      ModelText model = read(text.toString().getBytes(UTF_8));
      List<Statement> turned = new ArrayList<>();
      List<Statement> removed = new ArrayList<>();
      List<Rule> added = new ArrayList<>();
      List<Rule> expected = new ArrayList<>();
      for (Statement statement : own(model)) {
        int choice = random.nextInt(4);
        if (choice == 0) {
          turned.add(statement);
        } else if (choice < 3) {
          removed.add(statement);
        }
        if (choice == 1) {
          added.add(statement.asRule().reversed());
        }
        if (choice != 2) {
          expected.add(choice == 3 ? statement.asRule() : statement.asRule().reversed());
        }
      }
      Revision revision =
          new Revision(
              own(model),
              List.of(),
              turned,
              removed,
              added,
              !expected.isEmpty() && random.nextBoolean());
      ModelText result = model.revised(List.of(revision), Budget.unlimited());
      String both = text + "\n----\n" + result.text();
      List<Rule> rules = own(result).stream().map(Statement::asRule).toList();
      assertEquals(expected.size(), rules.size(), both);
      assertEquals(Set.copyOf(expected), Set.copyOf(rules), both);
      assertTrue(comments.stream().allMatch(result.text()::contains), both);
      assertTrue(result.text().contains(tail), both);
    }
  }

  /** An empty column is null. */
  private static String text(String column) {
    return column == null ? "" : column;
  }
}
