package termwright.orientation.internal;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import termwright.problem.InputException;

/** Loads the providers of a service from the class path and from jars. */
public final class Plugins {
  private Plugins() {}

  /**
   * This module's providers, then the product's others, then plug-ins, whatever the class path.
   *
   * @param what a provider, for a message
   * @throws InputException if a jar is missing, has no provider, or has one that cannot be loaded
   */
  public static <T> List<T> load(Class<T> service, List<Path> jars, String what) {
    for (Path jar : jars) {
      if (!provides(jar, service)) {
        throw new InputException(
            jar.toString(), "not a plug-in, which is a jar with " + file(service));
      }
    }
    // The loader stays open, since a provider loads its classes for as long as it is used.
    ClassLoader loader =
        jars.isEmpty()
            ? service.getClassLoader()
            : new URLClassLoader(
                jars.stream().map(Plugins::locate).toArray(URL[]::new), service.getClassLoader());
    try {
      return ServiceLoader.load(service, loader).stream()
          .sorted(Comparator.comparingInt(provider -> rank(provider.type())))
          .map(ServiceLoader.Provider::get)
          .toList();
    } catch (ServiceConfigurationError | LinkageError e) {
      String cause = e.getCause() == null ? "" : " (" + e.getCause() + ")";
      throw new InputException("cannot load " + what + ": " + e.getMessage() + cause);
    }
  }

  private static int rank(Class<?> provider) {
    return !isBuiltIn(provider)
        ? 2
        : provider.getName().startsWith("termwright.orientation.") ? 0 : 1;
  }

  /** Whether a provider is the product's own. */
  public static boolean isBuiltIn(Class<?> provider) {
    return provider.getName().matches("termwright\\.(orientation|termination)\\..*");
  }

  /**
   * Whether a jar or class folder names providers of a service.
   *
   * @throws InputException if it is missing
   */
  public static boolean provides(Path jar, Class<?> service) {
    try (URLClassLoader alone = new URLClassLoader(new URL[] {locate(jar)}, null)) {
      return alone.findResource(file(service)) != null;
    } catch (IOException e) {
      throw new InputException(jar.toString(), "cannot be read: " + e.getMessage());
    }
  }

  private static String file(Class<?> service) {
    return "META-INF/services/" + service.getName();
  }

  private static URL locate(Path jar) {
    if (!Files.exists(jar)) {
      throw new InputException(jar.toString(), "no such plug-in");
    }
    try {
      return jar.toUri().toURL();
    } catch (IOException e) {
      throw new InputException(jar.toString(), "cannot be read: " + e.getMessage());
    }
  }

  /** Refuses a name that could not be given on the command line, or is {@code taken}. */
  public static void checkName(Object provider, String name, boolean taken) {
    String prefix = provider.getClass().getName() + " cannot be called '" + name + "': ";
    if (name.isEmpty() || !name.chars().allMatch(c -> Character.isLetterOrDigit(c) || c == '-')) {
      throw new InputException(prefix + "a name has letters, digits and hyphens");
    }
    if (taken) {
      throw new InputException(prefix + "that name is taken");
    }
  }
}
