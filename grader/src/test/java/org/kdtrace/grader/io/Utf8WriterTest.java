package org.kdtrace.grader.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class Utf8WriterTest {
  @Test
  void numbersAreWrittenInDecimal() {
    Utf8Writer out = new Utf8Writer();
    StringBuilder expected = new StringBuilder();
    IntStream.concat(
            IntStream.rangeClosed(-20, 1200), IntStream.of(Integer.MIN_VALUE, Integer.MAX_VALUE))
        .forEach(
            value -> {
              out.put(Token.of(" x="), value);
              expected.append(" x=").append(value);
            });
    assertThat(out).hasToString(expected.toString());
  }

  @Test
  void tokensOfEveryLengthLeaveNoPadding() {
    String letters = "abcdefghijklmnop";
    Utf8Writer out = new Utf8Writer();
    StringBuilder expected = new StringBuilder();
    for (int i = 0; i < 1000; i++) {
      out.put(Token.of(letters.substring(i % 17)));
      expected.append(letters.substring(i % 17));
    }
    assertThat(out).hasToString(expected.toString());
    assertThatThrownBy(() -> Token.of(letters + "q")).isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void textThatNeedsEscapingOrEncodingIsNotPlainAndLeavesNothing() {
    for (char c = 0; c < 0x400; c++) {
      boolean isPlain = c >= ' ' && c < 0x80 && "<>&\"'".indexOf(c) < 0;
      Utf8Writer out = new Utf8Writer();
      assertThat(out.putIfPlain("a" + c)).as("U+%04X", (int) c).isEqualTo(isPlain);
      assertThat(out).hasToString(isPlain ? "a" + c : "");
    }
  }

  @Test
  void aShortPageAfterALongOneHoldsNothingOfIt() throws IOException {
    Utf8Writer out = new Utf8Writer();
    out.write("secret ".repeat(10_000));
    out.clear();
    out.write("Zoë 😀");
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    out.writeTo(file);
    assertThat(file.toByteArray()).isEqualTo("Zoë 😀".getBytes(StandardCharsets.UTF_8));
  }
}
