package org.kdtrace.grader.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kdtrace.InvalidInputException;

class InputsTest {
  @TempDir Path folder;

  @Test
  void aFolderIsNamedAsOne() {
    assertThatThrownBy(() -> Inputs.bytes(folder, InputLimit.FILE_BYTES))
        .isInstanceOf(InvalidInputException.class)
        .hasMessage(folder + ": this is a folder. Name a file.");
  }

  @Test
  void aMissingFileIsNamedAsOne() {
    assertThatThrownBy(() -> Inputs.bytes(folder.resolve("none"), InputLimit.FILE_BYTES))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("none: there is no such file.");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-32LE-BOM", "windows-1252"})
  void textIsTheSameHoweverItWasSaved(String encoding) throws IOException {
    for (String text : List.of("visit A", "visit Zoë")) {
      Path file = Files.write(folder.resolve("answer.txt"), text.getBytes(encoding));
      assertThat(Inputs.<String>parse(file, read -> read)).isEqualTo(text);
    }
  }

  @Test
  void aReplacementCharacterInUtf8IsNoSignOfAnotherEncoding() {
    assertThat(Text.decode("Zoë \uFFFD".getBytes(StandardCharsets.UTF_8))).isEqualTo("Zoë \uFFFD");
  }
}
