package org.kdtrace.grader.cli;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.kdtrace.InvalidInputException;
import picocli.CommandLine.Option;

/** The code page of a roster or a gradebook, which its bytes cannot tell. */
final class EncodingOption {
  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description =
          "The code page of a roster or gradebook that is not Unicode. Default: windows-1252.")
  @Nullable String name;

  @Nullable Charset charset() {
    try {
      return name == null ? null : Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new InvalidInputException(
          "--encoding: there is no code page \""
              + name
              + "\". Give a name such as windows-1250, windows-1251, Shift_JIS or GBK.");
    }
  }
}
