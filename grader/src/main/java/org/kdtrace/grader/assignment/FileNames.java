package org.kdtrace.grader.assignment;

import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.kdtrace.grader.io.Sha256;

/** Gives ids names that are safe, and distinct, on every file system. */
public final class FileNames {
  private static final Pattern ORDINARY =
      Pattern.compile("[A-Za-z0-9_](?:[A-Za-z0-9._@+' -]{0,118}[A-Za-z0-9_+-])?");
  private static final Pattern DEVICE =
      Pattern.compile("(?i)(?:con|prn|aux|nul|com\\d|lpt\\d) *(?:\\..*)?");
  private static final Pattern DISGUISED = Pattern.compile("[\\w-]*~[0-9a-f]+");
  private static final int STEM = 40;
  private static final int DIGEST = 16;

  private final Set<String> taken = new HashSet<>();

  /** Starts with some names already in use. */
  public FileNames(Collection<String> reserved) {
    reserved.forEach(name -> taken.add(name.toLowerCase(Locale.ROOT)));
  }

  /** An ordinary id as it is. Any other gets a readable stem, a tilde and a digest. */
  public static String of(String id) {
    return ORDINARY.matcher(id).matches() && !DEVICE.matcher(id).matches() ? id : disguised(id);
  }

  /** Whether a stored name is one that this class could have given. */
  public static boolean isSafe(String name) {
    return of(name).equals(name) || DISGUISED.matcher(name).matches();
  }

  /** A name for an id that differs, even without letter case, from all given so far. */
  public String claim(String id) {
    String name = of(id);
    for (String salted = id; !taken.add(name.toLowerCase(Locale.ROOT)); salted += "_") {
      name = disguised(salted);
    }
    return name;
  }

  private static String disguised(String id) {
    String stem = id.replaceAll("[^A-Za-z0-9]+", "_");
    return (stem.isEmpty() ? "_" : stem.substring(0, Math.min(STEM, stem.length())))
        + "~"
        + digest(id.getBytes(StandardCharsets.UTF_8)).substring(0, DIGEST);
  }

  /** The SHA-256 of some bytes, in hexadecimal. */
  public static String digest(byte[] bytes) {
    return HexFormat.of().formatHex(Sha256.start().digest(bytes));
  }
}
