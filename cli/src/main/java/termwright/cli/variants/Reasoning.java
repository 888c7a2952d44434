package termwright.cli.variants;

import java.util.List;
import termwright.term.Term;
import termwright.variants.evaluation.Reasoner;

/**
 * A reasoner, with the terms of a question over its symbols, which may have more axioms built in.
 */
public record Reasoning(Reasoner reasoner, List<Term> terms) {}
