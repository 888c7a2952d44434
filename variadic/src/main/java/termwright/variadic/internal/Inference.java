package termwright.variadic.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import termwright.variadic.MatchingRule;

/**
 * One application of a rule.
 *
 * @param goal the match equation that it removes
 * @param results what remains to be solved in its place
 * @param solved the solved equation, if the rule gives one
 */
public record Inference(
    MatchingRule rule, Goal goal, List<Goal> results, @Nullable Binding solved) {}
