package termwright.cli.experiment.results;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * Where times were measured.
 *
 * @param processor the model of the processor
 * @param cores the cores that the run may use
 * @param memoryMiB the memory that the run may use
 * @param system the operating system
 * @param java the version of Java
 * @param jobs how many items run at once
 */
public record Machine(
    String processor, int cores, long memoryMiB, String system, String java, int jobs) {
  /** This machine. */
  public static Machine current(int jobs) {
    OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    return new Machine(
        processor(system.getArch()),
        system.getAvailableProcessors(),
        system.getTotalMemorySize() >> 20,
        system.getName(),
        System.getProperty("java.version"),
        jobs);
  }

  private static String processor(String architecture) {
    try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
      return lines
          .filter(line -> line.startsWith("model name"))
          .map(line -> line.substring(line.indexOf(':') + 1).strip())
          .findFirst()
          .orElse(architecture);
    } catch (IOException notLinux) {
      return architecture;
    }
  }

  @Override
  public String toString() {
    return "%s, %s cores, %s GiB, %s, Java %s, %s at a time"
        .formatted(
            processor,
            cores,
            Math.round(memoryMiB / 1024.0),
            system,
            java,
            jobs == 1 ? "one item" : jobs + " items");
  }
}
