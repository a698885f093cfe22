package org.kdtrace.grader.lms;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kdtrace.InvalidInputException;
import org.kdtrace.grader.io.InputLimit;
import org.kdtrace.grader.io.Inputs;
import org.kdtrace.grader.io.Text;

/** Every file under a folder or in a zip, with the zips inside opened, within the limits. */
final class Listing implements AutoCloseable {
  private static final Pattern LITTER =
      Pattern.compile(
          "(?i)(^|/)(__MACOSX|\\.git|\\.idea|\\.vscode)(/|$)|(^|/)(\\._[^/]*|~\\$[^/]*|\\.~lock[^/]*|\\.DS_Store|\\.gitignore|\\.gitkeep|Thumbs\\.db|desktop\\.ini)$");
  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\u2028\\u2029]");
  private static final Pattern PLAIN_NAME = Pattern.compile("[\\w ./-]+");
  private static final Pattern DOCUMENT =
      Pattern.compile("(?i).*\\.(docx|xlsx|pptx|od[tsp]|pages)");

  private final Spool spool = new Spool();
  private final List<Entry> entries = new ArrayList<>();
  private @Nullable FileChannel file;
  private long entriesLeft = InputLimit.ZIP_ENTRIES.most();
  private long bytesLeft = InputLimit.ZIP_BYTES.most();

  /** Lists a folder, a zip or one file, in the order of their paths. */
  List<Entry> read(Path source) {
    try {
      if (Files.isDirectory(source)) {
        // A zip in the folder may be the download itself, so it is at no depth yet.
        expand(folder(source.toRealPath()), -1);
      } else if (Files.isRegularFile(source) && isZip(source)) {
        file = FileChannel.open(source);
        expand(zip(source, new Slice(file, 0, file.size())), 0);
      } else {
        byte[] bytes = Inputs.bytes(source, InputLimit.ANSWER_BYTES);
        entries.add(
            new Entry(
                printable(String.valueOf(source.getFileName())),
                bytes.length,
                () -> new ByteArrayInputStream(bytes),
                null));
      }
    } catch (IOException e) {
      throw new InvalidInputException(
          source + ": this cannot be read (" + e.getMessage() + "). Check its permissions.");
    }
    entries.sort(Comparator.comparing(Entry::path));
    return entries;
  }

  private static boolean isZip(Path source) throws IOException {
    try (InputStream in = Files.newInputStream(source)) {
      return Entry.isZip(source.toString())
          || (Text.startsWith(in.readNBytes(4), 'P', 'K', 3, 4)
              && !DOCUMENT.matcher(source.toString()).matches());
    }
  }

  private List<Entry> zip(Path source, Slice bytes) {
    String name = printable(String.valueOf(source.getFileName()));
    // One student's own zip, taken from a download, says in its name whose it is.
    boolean isOwned =
        CanvasNames.isUpload(name)
            || new BlackboardNames().read(List.of(name), 0).isPresent()
            || new MoodleNames().read(List.of(name), 0).isPresent();
    try {
      return unpack(bytes, isOwned ? name + "/" : "");
    } catch (InvalidInputException e) {
      throw e.within(source.toString());
    } catch (IOException e) {
      throw new InvalidInputException(
          source + ": this zip is damaged or cut short. Download it again.");
    }
  }

  private List<Entry> unpack(Slice bytes, String prefix) throws IOException {
    List<Entry> found = Zip.entries(bytes, prefix, entriesLeft);
    long total = 0;
    for (Entry entry : found) {
      boolean isRead = Entry.isZip(entry.path()) || entry.size() <= InputLimit.ANSWER_BYTES.most();
      total += isRead ? Math.min(entry.size(), bytesLeft + 1) : 0;
    }
    if (total > bytesLeft) {
      throw new InvalidInputException(InputLimit.ZIP_BYTES.refusal("Download it in parts."));
    }
    bytesLeft -= total;
    entriesLeft -= found.size();
    return found;
  }

  /** Opens zips a level at a time and small ones first, so that a huge one spoils only itself. */
  private void expand(List<Entry> found, int depth) {
    List<Entry> zips = new ArrayList<>();
    for (Entry entry : found) {
      if (LITTER.matcher(entry.path()).find()) {
        entries.add(
            Entry.faulty(
                entry.path(), Skipped.Reason.LITTER, "The operating system or an editor made it."));
      } else if (entry.fault() == null && Entry.isZip(entry.path())) {
        zips.add(entry);
      } else {
        entries.add(entry.size() > InputLimit.ANSWER_BYTES.most() ? tooLarge(entry.path()) : entry);
      }
    }
    if (!zips.isEmpty()) {
      zips.sort(Comparator.comparingLong(Entry::size).thenComparing(Entry::path));
      expand(zips.stream().flatMap(zip -> inside(zip, depth + 1).stream()).toList(), depth + 1);
    }
  }

  private List<Entry> inside(Entry zip, int depth) {
    try {
      InputLimit.ZIP_DEPTH.check(depth, "It has to be handed in without so many layers.");
      InputLimit.ZIP_BYTES.check(zip.size(), "Download it in parts.");
      List<Entry> found;
      try (InputStream in = zip.content().open()) {
        found = unpack(spool.add(in), zip.path() + "/");
      }
      return found.isEmpty()
          ? List.of(Entry.faulty(zip.path(), Skipped.Reason.CORRUPT, "The zip is empty."))
          : found;
    } catch (InvalidInputException e) {
      return List.of(
          Entry.faulty(zip.path(), Skipped.Reason.PAST_LIMIT, "It is " + e.getMessage()));
    } catch (UncheckedIOException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      return List.of(
          Entry.faulty(
              zip.path(),
              Skipped.Reason.CORRUPT,
              "The zip is damaged. It has to be downloaded or handed in again."));
    }
  }

  private static List<Entry> folder(Path root) throws IOException {
    List<Entry> found = new ArrayList<>();
    int start = root.toUri().getPath().length();
    Files.walkFileTree(
        root,
        new SimpleFileVisitor<>() {
          /**
           * A URI keeps a name's accents where the JVM's locale has no way to spell them, but is
           * slow.
           */
          private String path(Path file) {
            String plain = root.relativize(file).toString();
            return PLAIN_NAME.matcher(plain).matches()
                ? plain
                : printable(file.toUri().getPath().substring(start).replaceFirst("/$", ""));
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            found.add(
                attributes.isRegularFile()
                    ? new Entry(
                        path(file), attributes.size(), () -> Files.newInputStream(file), null)
                    : link(path(file)));
            Inputs.within(
                root,
                () -> {
                  InputLimit.ZIP_ENTRIES.check(
                      found.size(), "Name a folder that holds only the submissions.");
                  return root;
                });
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException e) throws IOException {
            if (file.equals(root)) {
              throw e;
            }
            found.add(
                Entry.faulty(
                    path(file),
                    Skipped.Reason.CORRUPT,
                    "It cannot be opened. Check its permissions."));
            return FileVisitResult.CONTINUE;
          }
        });
    return found;
  }

  static String printable(String name) {
    return Normalizer.normalize(UNPRINTABLE.matcher(name).replaceAll("?"), Normalizer.Form.NFC);
  }

  static Entry tooLarge(String path) {
    return Entry.faulty(
        path,
        Skipped.Reason.PAST_LIMIT,
        "It is " + InputLimit.ANSWER_BYTES.refusal("Check that it is the right file."));
  }

  /** A link is never followed, since it could point at the answer key. */
  static Entry link(String path) {
    return Entry.faulty(
        path,
        Skipped.Reason.LINK,
        "It is a link, not a file. The file itself has to be handed in.");
  }

  @Override
  public void close() {
    try (spool) {
      if (file != null) {
        file.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
