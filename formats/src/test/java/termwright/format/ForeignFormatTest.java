package termwright.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import termwright.problem.InputException;

class ForeignFormatTest {
  private static String refusal(String text) {
    return assertThrows(InputException.class, () -> Problems.parse(text.replace('¶', '\n')))
        .getMessage();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      textBlock =
          """
          DeepSec     § free c.¶fun box/2.¶query trace_equiv(P, Q).
          DeepSec     § fun box/2.¶reduc unbox(box(m, k), k) -> m.
          Horn        § fun box/2.¶reduc c:x & c:y -> c:box(x, y).
          AKiSs       § symbols box/2, unbox/2;¶var X, Y;
          Scyther     § usertype Key;¶protocol ping(I, R)¶{ role I { } }
          HLPSL       § role alice (A, B: agent)¶played_by A def=¶end role
          AnB         § Protocol: Ping¶Types: Agent A, B
          Verifpal    § attacker[active]¶principal Alice[ knows private k ]
          CPSA        § (defprotocol ping basic)
          SMT-LIB     § ; a group¶(set-logic UF)¶(declare-sort G 0)
          DIMACS      § c one clause¶p cnf 2 1¶1 -2 0
          Prover9     § formulas(assumptions).¶x * e = x.¶end_of_list.
          Waldmeister § NAME group¶MODE COMPLETION¶SORTS ANY
          SPASS       § begin_problem(Group).
          CafeOBJ     § mod! GROUP {¶[G]¶}
          OBJ3        § obj GROUP is sort G . endo
          REC         § REC-SPEC Group¶SORTS G
          KBMAG       § _RWS := rec(¶isRWS := true);
          GAP         § f := FreeGroup("a", "b");;
          Isabelle    § theory Group¶imports Main¶begin¶lemma x: "a"
          Lean        § import Mathlib.Algebra.Group.Basic
          Coq         § Require Import Setoid.
          """)
  void aFormatThatIsNotReadIsNamed(String name, String text) {
    assertTrue(refusal(text).matches(".*the format of .*" + name + ".*"), refusal(text));
  }

  @Test
  void anExtensionNamesTheFormatOfARefusedFileOnly(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("model.DPS"), "free c.");
    assertTrue(
        assertThrows(InputException.class, () -> Problems.read(file))
            .getMessage()
            .contains("DeepSec"));
    assertEquals(1, Problems.read(Files.writeString(file, "a = b")).statements().size());
  }

  @Test
  void aSignInACommentDoesNotHideASlip() {
    String message = refusal("/*¶Protocol: Ping¶*/¶theory T begin¶builtins: xr¶end");
    assertTrue(message.contains("'xr'"), message);
  }
}
