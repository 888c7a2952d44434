package termwright.format;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import termwright.format.internal.text.Comments;
import termwright.format.internal.text.Place;
import termwright.format.internal.text.Source;
import termwright.problem.InputException;

/**
 * A format that is not read, but that users may try. It is looked for only once a text has been
 * refused, so a sign may also occur in a valid file, but must not in one that merely has a slip.
 *
 * @param extensions a pattern for its extensions
 * @param sign a pattern for the start of a line that only this format has
 */
record ForeignFormat(String name, String extensions, String sign) {
  private static final String NONE = "(?!)";

  private static final List<ForeignFormat> ALL =
      List.of(
          new ForeignFormat(
              "DeepSec",
              "dps",
              "query\\s++(trace_equiv|obs_equiv|session_equiv|session_incl)\\b"
                  + "|set\\s++semantics\\b|reduc\\s++\\w++\\([^\\n=:;]*->"),
          new ForeignFormat(
              "ProVerif's front end for Horn clauses", "horn|horntype", "reduc\\s++\\w++\\h*+:"),
          new ForeignFormat("CryptoVerif", "o?cvl?", NONE),
          new ForeignFormat("AKiSs", "api", "symbols\\s++\\w++/\\d"),
          new ForeignFormat(
              "Scyther", "spdl", "protocol\\s++[@\\w^-]++\\h*+\\([\\w\\s,]*+\\)\\s*+\\{"),
          new ForeignFormat(
              "HLPSL", "hlpsl", "(end\\h++role|played_by\\h++\\w|role\\h++\\w++\\h*+\\()"),
          new ForeignFormat("AnB", "anbx?", "Protocol\\h*+:\\h*+\\w"),
          new ForeignFormat(
              "Verifpal", "vp", "attacker\\h*+\\[(active|passive)]|principal\\h++\\w++\\h*+\\["),
          new ForeignFormat("CPSA", NONE, "\\(defprotocol\\s"),
          new ForeignFormat(
              "SMT-LIB",
              "smt2?",
              "\\((set-logic|set-info|declare-(sort|fun|const|datatypes?)|assert|check-sat)[\\s)]"),
          new ForeignFormat("DIMACS", "dimacs", "p\\h++cnf\\h++\\d"),
          new ForeignFormat(
              "Prover9, Mace4 or Otter",
              NONE,
              "(formulas|clauses|list)\\(\\w++\\)\\.|end_of_list\\."),
          new ForeignFormat("Waldmeister", "pr", "MODE\\h++(PROOF|COMPLETION|CONVERGENCE)\\b"),
          new ForeignFormat("SPASS", "dfg", "begin_problem\\("),
          new ForeignFormat(
              "CafeOBJ", "cafe", "mod(ule)?[!*]?\\h++[\\w+-]++[^\\n{]*+(?<=\\s|\\))\\{"),
          new ForeignFormat("OBJ3", NONE, "obj\\h++\\S++\\h++is\\b"),
          new ForeignFormat("REC", "rec", "REC-SPEC\\s"),
          new ForeignFormat("KBMAG", NONE, "_RWS\\h*+:=\\h*+rec\\b"),
          new ForeignFormat(
              "GAP or Magma", "gap", "\\w[\\w<>, ]*+:=\\h*+Free(Group|Monoid|Semigroup)\\("),
          new ForeignFormat("Isabelle", "thy", "(theory\\s++\\w++\\s++)imports\\s"),
          new ForeignFormat("Lean", "lean", "import\\h++Mathlib"),
          new ForeignFormat("Coq", NONE, "(From\\h++\\w++\\h++)?Require\\h++(Import|Export)\\s"));

  /** The refusal that names the format of a source, if that is one of these. */
  static Optional<InputException> refusalOf(Source source) {
    String file = source.name().toLowerCase(Locale.ROOT);
    for (ForeignFormat format : ALL) {
      if (file.matches("(?s).*\\.(" + format.extensions + ")")) {
        return Optional.of(format.refusal(source.at(0)));
      }
    }
    String text = Comments.blanked(source, Detection.lexicon(source));
    for (ForeignFormat format : ALL) {
      Matcher line = Pattern.compile("(?m)^\\h*+(" + format.sign + ")").matcher(text);
      if (line.find()) {
        return Optional.of(format.refusal(source.at(line.start(1))));
      }
    }
    return Optional.empty();
  }

  private InputException refusal(Place place) {
    return place.unsupported(
        "the format of " + name + "; write the equations one a line, as in dec(enc(x, y), y) = x");
  }
}
