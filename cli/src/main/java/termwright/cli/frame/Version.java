package termwright.cli.frame;

import picocli.CommandLine.IVersionProvider;

/** The product's version, from the manifest of the jar. */
public final class Version implements IVersionProvider {
  /** The version, such as {@code 0.1.0}. */
  public static String number() {
    String version = Version.class.getPackage().getImplementationVersion();
    return version == null ? "unpackaged" : version;
  }

  @Override
  public String[] getVersion() {
    return new String[] {"termwright " + number()};
  }
}
