package termwright.testing;

import static java.util.stream.Collectors.joining;

import com.google.common.reflect.TypeToken;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/**
 * What a program can rely on in a public type, as lines of text. Each line but a {@link #DUTY} is
 * something that the program may do, so a later version is compatible if it has all those lines,
 * and no new duty.
 */
public final class ApiSignatures {
  /** How the line begins for a method that a subclass must implement. */
  static final String DUTY = "must implement ";

  private static final String OVERRIDE = "may override ";

  private ApiSignatures() {}

  /** Prints the signatures of a jar, which must be on the class path with what it needs. */
  public static void main(String[] arguments) throws IOException, ClassNotFoundException {
    try (JarFile jar = new JarFile(arguments[0])) {
      for (String entry : jar.stream().map(JarEntry::getName).sorted().toList()) {
        if (entry.endsWith(".class") && !entry.contains("/internal/")) {
          String name = entry.substring(0, entry.length() - ".class".length()).replace('/', '.');
          Class<?> type = Class.forName(name, false, ApiSignatures.class.getClassLoader());
          if (isVisible(type)) {
            System.out.println(name);
            of(type).forEach(line -> System.out.println("  " + line));
          }
        }
      }
    }
  }

  /** The lines of a type, with what it inherits from types of the product. */
  static SortedSet<String> of(Class<?> type) {
    SortedSet<String> lines = new TreeSet<>();
    if (!isVisible(type)) {
      return lines;
    }
    boolean inner = type.isMemberClass() && !Modifier.isStatic(type.getModifiers());
    lines.add(
        (type.isInterface() ? "interface" : inner ? "inner class" : "class")
            + parameters(type.getTypeParameters()));
    boolean open = isExtensible(type);
    if (open) {
      lines.add("extensible");
    }
    List<Method> methods = new ArrayList<>();
    for (TypeToken<?> parent : TypeToken.of(type).getTypes()) {
      Class<?> raw = parent.getRawType();
      if (raw != type && raw != Object.class && isVisible(raw)) {
        lines.add("is " + parent.getType().getTypeName());
      }
      if (raw.getName().startsWith("termwright.")) {
        members(raw.getDeclaredFields(), open).forEach(field -> lines.add(line(field)));
        // The static methods of an interface are not inherited.
        members(raw.getDeclaredMethods(), open)
            .filter(
                method ->
                    raw == type || !raw.isInterface() || !Modifier.isStatic(method.getModifiers()))
            .forEach(methods::add);
      }
    }
    methods.forEach(method -> addLines(method, open, lines));
    methods.stream()
        .filter(method -> Modifier.isFinal(method.getModifiers()))
        .forEach(method -> lines.remove(OVERRIDE + line(method, method.getName())));
    String use = Modifier.isAbstract(type.getModifiers()) ? "super" : "new";
    members(type.getDeclaredConstructors(), open)
        .forEach(constructor -> lines.add(line(constructor, use)));
    if (open) {
      duties(type).forEach(method -> lines.add(DUTY + line(method, method.getName())));
    }
    return lines;
  }

  private static void addLines(Method method, boolean open, Set<String> lines) {
    int modifiers = method.getModifiers();
    String line =
        line(method, method.getName()) + ": " + method.getGenericReturnType().getTypeName();
    lines.add((Modifier.isStatic(modifiers) ? "static " : "") + line);
    if (open && !Modifier.isFinal(modifiers) && !Modifier.isStatic(modifiers)) {
      lines.add(OVERRIDE + line(method, method.getName()));
    }
  }

  private static Stream<Method> duties(Class<?> type) {
    Stream<Method> inherited = Arrays.stream(type.getMethods());
    return Stream.concat(
            inherited,
            Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
                .flatMap(
                    owner ->
                        Arrays.stream(owner.getDeclaredMethods())
                            .filter(method -> Modifier.isProtected(method.getModifiers()))))
        .filter(method -> Modifier.isAbstract(method.getModifiers()));
  }

  private static String line(Field field) {
    return (Modifier.isProtected(field.getModifiers()) ? "protected " : "")
        + (Modifier.isStatic(field.getModifiers()) ? "static " : "")
        + (Modifier.isFinal(field.getModifiers()) ? "final " : "")
        + field.getName()
        + ": "
        + field.getGenericType().getTypeName();
  }

  private static String line(Executable member, String name) {
    Type[] thrown = member.getGenericExceptionTypes();
    return (Modifier.isProtected(member.getModifiers()) ? "protected " : "")
        + name
        + parameters(member.getTypeParameters())
        + "("
        + names(member.getGenericParameterTypes(), ", ")
        + (member.isVarArgs() ? "..." : "")
        + ")"
        + (thrown.length == 0 ? "" : " throws " + names(thrown, ", "));
  }

  private static String parameters(TypeVariable<?>[] variables) {
    return variables.length == 0
        ? ""
        : Arrays.stream(variables)
            .map(variable -> variable + " extends " + names(variable.getBounds(), " & "))
            .collect(joining(", ", "<", ">"));
  }

  private static String names(Type[] types, String separator) {
    return Arrays.stream(types).map(Type::getTypeName).collect(joining(separator));
  }

  private static <M extends Member> Stream<M> members(M[] declared, boolean protectedToo) {
    int wanted = Modifier.PUBLIC | (protectedToo ? Modifier.PROTECTED : 0);
    return Arrays.stream(declared)
        .filter(member -> !member.isSynthetic() && (member.getModifiers() & wanted) != 0);
  }

  private static boolean isVisible(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  private static boolean isExtensible(Class<?> type) {
    return !type.isSealed()
        && !Modifier.isFinal(type.getModifiers())
        && (type.isInterface()
            || members(type.getDeclaredConstructors(), true).findAny().isPresent());
  }
}
