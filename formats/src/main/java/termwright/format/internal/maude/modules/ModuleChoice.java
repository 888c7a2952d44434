package termwright.format.internal.maude.modules;

import static java.util.stream.Collectors.joining;
import static termwright.format.internal.text.Limits.quote;

import com.google.common.collect.Streams;
import java.util.List;
import java.util.Optional;
import termwright.format.internal.Given;
import termwright.format.internal.draft.Draft;
import termwright.format.internal.maude.modules.MaudeStatement.Kind;
import termwright.format.internal.text.Source;
import termwright.problem.InputException;

/** The module that the user means, and the means to read it with its imports. */
public record ModuleChoice(MaudeModule module, Imports imports) {
  /** Reads the file, and warns of the choice if there is one. */
  public static ModuleChoice of(Source source, Given given, Draft draft) {
    if (given.module().isEmpty() && given.libraries().isEmpty()) {
      Optional<ModuleChoice> alone = lastIfAlone(source, draft);
      if (alone.isPresent()) {
        return alone.get();
      }
    }
    MaudeFile file = MaudeFile.run(source, given.libraries(), draft);
    MaudeModule module =
        given
            .module()
            .map(name -> file.module(name).orElseThrow(() -> unknown(name, source, file.modules())))
            .orElseGet(() -> byDefault(file.modules(), source, draft));
    return new ModuleChoice(module, new Imports(file));
  }

  private static Optional<ModuleChoice> lastIfAlone(Source source, Draft draft) {
    MaudeFile file = MaudeFile.ofText(source, draft);
    return Streams.findLast(file.modules().stream())
        .filter(ModuleChoice::standsAlone)
        .map(
            last ->
                new ModuleChoice(
                    announced(last, "the last", file.modules(), draft), new Imports(file)));
  }

  private static MaudeModule byDefault(List<MaudeModule> all, Source source, Draft draft) {
    if (all.isEmpty()) {
      throw source.error(0, "there is no module: expected 'fmod NAME is'");
    }
    return Streams.findLast(all.stream().filter(MaudeModule::hasVariantEquations))
        .map(one -> announced(one, "the last with [variant] equations", all, draft))
        .orElseGet(() -> announced(all.get(all.size() - 1), "the last", all, draft));
  }

  private static InputException unknown(String name, Source source, List<MaudeModule> own) {
    return new InputException(
        source.name(),
        "there is no module %s; the modules are: %s"
            .formatted(quote(name), own.stream().map(MaudeModule::name).collect(joining(", "))));
  }

  private static MaudeModule announced(
      MaudeModule module, String which, List<MaudeModule> all, Draft draft) {
    if (all.size() > 1) {
      draft.warn(
          module.place(),
          "of %d modules, %s is read: %s; --module names another"
              .formatted(all.size(), which, quote(module.name())));
    }
    return module;
  }

  /**
   * Whether a module has no imports, subsorts, overloading or anything but plain equations. Stored
   * files that end in such a module have always meant it.
   */
  private static boolean standsAlone(MaudeModule module) {
    if (module.parameterized()
        || module.fault().isPresent()
        || module.all(Kind.SORT, Kind.VARIABLE, Kind.OPERATOR, Kind.EQUATION).size()
            < module.statements().size()) {
      return false;
    }
    try {
      List<OperatorDeclaration> operators =
          module.all(Kind.OPERATOR).stream()
              .flatMap(one -> OperatorDeclaration.read(one).stream())
              .toList();
      return operators.stream().map(OperatorDeclaration::name).distinct().count()
              == operators.size()
          && operators.stream().allMatch(one -> one.attributes().unsupported().isEmpty())
          && module.all(Kind.EQUATION).stream()
              .map(MaudeEquation::of)
              .allMatch(MaudeEquation::isPlain);
    } catch (InputException unreadable) {
      return false;
    }
  }
}
