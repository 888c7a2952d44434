package termwright.variadic.internal;

import static termwright.variadic.MatchingRule.DEC_A;
import static termwright.variadic.MatchingRule.DEC_AC;
import static termwright.variadic.MatchingRule.DEC_C;
import static termwright.variadic.MatchingRule.DEC_F;
import static termwright.variadic.MatchingRule.FVE_A;
import static termwright.variadic.MatchingRule.FVE_AC;
import static termwright.variadic.MatchingRule.FVE_AC_STRICT;
import static termwright.variadic.MatchingRule.FVE_A_STRICT;
import static termwright.variadic.MatchingRule.IVE_A;
import static termwright.variadic.MatchingRule.IVE_AC;
import static termwright.variadic.MatchingRule.IVE_A_STRICT;
import static termwright.variadic.MatchingRule.SVE_A;
import static termwright.variadic.MatchingRule.SVE_AC;
import static termwright.variadic.MatchingRule.SVE_C;
import static termwright.variadic.MatchingRule.SVE_F;

import termwright.term.Symbol;
import termwright.variadic.Associativity;
import termwright.variadic.MatchingRule;

/** The paper has one rule for each theory of the head, where the code has one for all. */
final class RuleNames {
  private RuleNames() {}

  static MatchingRule decomposition(Symbol head) {
    return switch (head.axioms()) {
      case NONE -> DEC_F;
      case C -> DEC_C;
      case A -> DEC_A;
      case AC -> DEC_AC;
    };
  }

  static MatchingRule sequenceElimination(Symbol head) {
    return switch (head.axioms()) {
      case NONE -> SVE_F;
      case C -> SVE_C;
      case A -> SVE_A;
      case AC -> SVE_AC;
    };
  }

  static MatchingRule individualElimination(Symbol head, Associativity associativity) {
    if (head.axioms().isCommutative()) {
      return IVE_AC;
    }
    return associativity == Associativity.LAX ? IVE_A : IVE_A_STRICT;
  }

  static MatchingRule functionElimination(Symbol head, Associativity associativity) {
    if (associativity == Associativity.LAX) {
      return head.axioms().isCommutative() ? FVE_AC : FVE_A;
    }
    return head.axioms().isCommutative() ? FVE_AC_STRICT : FVE_A_STRICT;
  }
}
