package org.kdtrace.grader.autograder.pack;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.net.URLConnection;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A jar of just the classes that {@code autograde} can reach. They come from the class loader, so
 * it makes no difference whether this program runs from its jar or from class folders.
 */
final class SlimJar {
  private static final String CLI = "org/kdtrace/grader/cli/";
  private static final List<String> ROOTS = List.of(CLI + "Main", CLI + "AutogradeCommand");
  private static final List<String> NOTICES =
      List.of("META-INF/LICENSE", "META-INF/NOTICE", "META-INF/LICENSE.txt", "META-INF/NOTICE.txt");
  private static final Pattern IN_DESCRIPTOR = Pattern.compile("L([a-z][\\w/$]+)[;<]");
  private static final Pattern CLASS_NAME =
      Pattern.compile("(?!javax?/|sun/|jdk/)[a-z]\\w*(?:/[\\w$]+)++");
  private static final Pattern FOR_A_RELEASE = Pattern.compile("!/META-INF/versions/\\d+/");

  private SlimJar() {}

  static byte[] build() {
    String version =
        Objects.requireNonNullElse(
            SlimJar.class.getPackage().getImplementationVersion(), "(unpackaged)");
    Archive jar =
        new Archive()
            .add(
                "META-INF/MANIFEST.MF",
                "Manifest-Version: 1.0\r\nMain-Class: "
                    + ROOTS.get(0).replace('/', '.')
                    + "\r\nImplementation-Version: "
                    + version
                    + "\r\n\r\n");
    try {
      for (String name : NOTICES) {
        load(name).ifPresent(bytes -> jar.add(name, bytes));
      }
      Set<String> seen = new HashSet<>(ROOTS);
      Deque<String> waiting = new ArrayDeque<>(ROOTS);
      while (!waiting.isEmpty()) {
        String file = waiting.remove() + ".class";
        Optional<byte[]> bytes = load(file);
        if (bytes.isPresent()) {
          jar.add(file, bytes.get());
          mentions(bytes.get()).stream().filter(seen::add).forEach(waiting::add);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot copy the program's classes", e);
    }
    return jar.finish();
  }

  /** None for what Java itself has, or for an optional library that is not there. */
  private static Optional<byte[]> load(String name) throws IOException {
    URL url = SlimJar.class.getResource("/" + name);
    if (url == null || url.getProtocol().equals("jrt")) {
      return Optional.empty();
    }
    // A newer Java here would pick classes that Java 17 there cannot load.
    URLConnection base =
        URI.create(FOR_A_RELEASE.matcher(url.toString()).replaceFirst("!/"))
            .toURL()
            .openConnection();
    try (InputStream in = base.getInputStream()) {
      return Optional.of(in.readAllBytes());
    } catch (FileNotFoundException e) {
      return Optional.empty();
    }
  }

  /** The classes that a class file's constant pool names (JVM specification, section 4.4). */
  private static List<String> mentions(byte[] classFile) throws IOException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(classFile));
    in.skipNBytes(8);
    List<String> names = new ArrayList<>();
    for (int left = in.readUnsignedShort() - 1; left > 0; left--) {
      switch (in.readUnsignedByte()) {
        case 1 -> {
          String text = in.readUTF();
          if (text.indexOf('/') > 0) {
            names.add(text);
            IN_DESCRIPTOR.matcher(text).results().forEach(match -> names.add(match.group(1)));
          }
        }
        case 7, 8, 16, 19, 20 -> in.skipNBytes(2);
        case 15 -> in.skipNBytes(3);
        case 5, 6 -> {
          // A long or a double takes two places.
          in.skipNBytes(8);
          left--;
        }
        default -> in.skipNBytes(4);
      }
    }
    return names.stream().filter(CLASS_NAME.asMatchPredicate()).toList();
  }
}
