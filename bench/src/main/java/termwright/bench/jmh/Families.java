package termwright.bench.jmh;

import static termwright.bench.work.Workloads.PLUS;

import com.google.common.base.Splitter;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import termwright.orientation.OrderFamilies;
import termwright.orientation.OrderFamily;
import termwright.term.Symbol;

/** The families of orders in a benchmark's process, plug-ins included. */
final class Families {
  /** The property by which the jars of the plug-ins reach that process. */
  static final String PLUGINS = "termwright.plugins";

  private Families() {}

  static OrderFamily named(String name) {
    List<Path> jars =
        Splitter.on(File.pathSeparator)
            .omitEmptyStrings()
            .splitToStream(System.getProperty(PLUGINS, ""))
            .map(Path::of)
            .toList();
    return OrderFamilies.load(jars).named(name);
  }

  /** A binary symbol that is AC if the family takes that. */
  static Symbol plus(OrderFamily family) {
    return family.traits().contains(OrderFamily.Trait.MODULO_AC) ? PLUS : Symbol.free("+", 2);
  }
}
