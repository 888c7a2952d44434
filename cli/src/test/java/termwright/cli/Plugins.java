package termwright.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import termwright.orderings.Parameters;
import termwright.orderings.ReductionOrder;
import termwright.orientation.Encoding;
import termwright.orientation.OrderFamilies;
import termwright.orientation.OrderFamily;
import termwright.orientation.SearchOptions;
import termwright.orientation.circuit.Circuit;

/** Families of orders for {@code --plugin}. */
public final class Plugins {
  private Plugins() {}

  /** Makes a folder into a plug-in that offers these classes of the tests. */
  public static Path offering(Path folder, Class<?>... families) throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(
        services.resolve(OrderFamily.class.getName()),
        Arrays.stream(families).map(Class::getName).collect(joining("\n")));
    return folder;
  }

  /** AC-KBO under another name, which claims nothing about axioms. */
  public static class Mine implements OrderFamily {
    private final OrderFamily model = OrderFamilies.load().named("ackbo");

    @Override
    public String name() {
      return "mine";
    }

    @Override
    public String description() {
      return "An order of my own";
    }

    @Override
    public Set<Trait> traits() {
      return Set.of(Trait.COMPLETE, Trait.MONOTONE, Trait.GROUND_TOTAL);
    }

    @Override
    public ReductionOrder order(Parameters parameters) {
      return model.order(parameters);
    }

    @Override
    public Encoding encode(Circuit circuit, SearchOptions options) {
      return model.encode(circuit, options);
    }
  }
}
