package org.accrue.pipeline.released;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Describes the supported API as lines of text, each of them something that a program may rely on.
 * japicmp would need the released jars, which a shallow clone or an archive does not have.
 */
final class ApiDescription {
  private static final Path MANUAL = Path.of("../docs/library.md");

  /** A member that the manual supports although its result is not supported. */
  private static final String INCLUDED = ".*Analysis#.* writeFit\\(.*";

  private ApiDescription() {}

  /** Returns the lines for every type that the manual's table lists. */
  static SortedSet<String> ofManual() throws IOException {
    Set<Class<?>> types = supportedTypes();
    Set<String> names = types.stream().map(Class::getName).collect(Collectors.toSet());
    SortedSet<String> lines = new TreeSet<>();
    for (Class<?> type : types) {
      for (String line : of(type)) {
        if (line.matches(INCLUDED) || namesOnly(names, line)) {
          lines.add(line);
        }
      }
    }
    return lines;
  }

  private static boolean namesOnly(Set<String> supported, String line) {
    return java.util.regex.Pattern.compile("(org\\.accrue|com\\.google)[\\w.$]+")
        .matcher(line)
        .results()
        .allMatch(name -> supported.contains(name.group()));
  }

  /** Returns the public types in the manual's table, with their public nested types. */
  static Set<Class<?>> supportedTypes() throws IOException {
    Map<String, String> listed = new HashMap<>();
    for (String line : Files.readAllLines(MANUAL)) {
      if (line.matches("\\| `(fitter|pipeline)\\..*")) {
        List<String> cells = Splitter.on('|').trimResults().splitToList(line);
        listed.put("org.accrue." + cells.get(1).replace("`", ""), cells.get(2));
      }
    }
    Set<Class<?>> types = new LinkedHashSet<>();
    for (com.tngtech.archunit.core.domain.JavaClass found :
        new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages(listed.keySet())) {
      String cell = listed.getOrDefault(found.getPackageName(), "");
      if (found.isTopLevelClass()
          && (cell.equals("All") || cell.contains("`" + found.getSimpleName() + "`"))) {
        addIfPublic(found.reflect(), types);
      }
    }
    return types;
  }

  private static void addIfPublic(Class<?> type, Set<Class<?>> types) {
    if (Modifier.isPublic(type.getModifiers())) {
      types.add(type);
      for (Class<?> nested : type.getDeclaredClasses()) {
        addIfPublic(nested, types);
      }
    }
  }

  /** Returns what a program may rely on in one type, inherited members included. */
  static Set<String> of(Class<?> type) {
    List<String> facts = new ArrayList<>();
    if (Modifier.isPublic(type.getModifiers())) {
      facts.add(
          "is a public " + (type.isEnum() ? "enum" : type.isInterface() ? "interface" : "class"));
    }
    addSupertypes(type, facts);
    for (Constructor<?> constructor : type.getConstructors()) {
      facts.add("new" + parameters(constructor));
    }
    List<String> demanded = new ArrayList<>();
    for (Method method : type.getMethods()) {
      if (method.getDeclaringClass().getName().startsWith("org.accrue") && !method.isBridge()) {
        facts.add(
            (Modifier.isStatic(method.getModifiers()) ? "static " : "")
                + method.getGenericReturnType().getTypeName()
                + " "
                + method.getName()
                + parameters(method));
        if (Modifier.isAbstract(method.getModifiers())) {
          demanded.add(method.getName());
        }
      }
    }
    // One line, so that a further abstract method changes it: that breaks every implementation.
    if (type.isInterface() && !type.isSealed()) {
      facts.add("is implemented by " + demanded.stream().sorted().toList());
    }
    for (Field field : type.getFields()) {
      facts.add(field.getGenericType().getTypeName() + " " + field.getName() + constant(field));
    }
    return facts.stream().map(fact -> type.getName() + "#" + fact).collect(Collectors.toSet());
  }

  private static void addSupertypes(Class<?> type, List<String> facts) {
    for (Type parent : type.getGenericInterfaces()) {
      facts.add("is a " + parent.getTypeName());
    }
    if (type.getSuperclass() != null && type.getSuperclass() != Object.class) {
      facts.add("is a " + type.getSuperclass().getName());
    }
  }

  private static String parameters(Executable member) {
    return names(member.getGenericParameterTypes()).collect(joining(", ", "(", ")"))
        + (member.isVarArgs() ? " varargs" : "")
        + names(member.getGenericExceptionTypes())
            .map(name -> " throws " + name)
            .collect(joining());
  }

  private static Stream<String> names(Type[] types) {
    return Stream.of(types).map(Type::getTypeName);
  }

  /** Callers hold a compiled copy of a constant, so its value is part of the API. */
  private static String constant(Field field) {
    try {
      boolean copied = field.getType().isPrimitive() || field.getType() == String.class;
      return copied && Modifier.isStatic(field.getModifiers()) ? " = " + field.get(null) : "";
    } catch (IllegalAccessException e) {
      throw new LinkageError(field.toString(), e);
    }
  }
}
