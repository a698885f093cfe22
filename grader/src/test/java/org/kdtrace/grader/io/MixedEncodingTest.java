package org.kdtrace.grader.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class MixedEncodingTest {
  private static final Charset WESTERN = Charset.forName("windows-1252");

  @Test
  void aStrayByteDoesNotGarbleTheRest() {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.writeBytes("visit Zürich, Łódź\n".getBytes(StandardCharsets.UTF_8));
    file.writeBytes("# café".getBytes(WESTERN));
    assertThat(Text.decode(file.toByteArray())).isEqualTo("visit Zürich, Łódź\n# café");
    assertThat(Text.unicode(file.toByteArray())).contains(StandardCharsets.UTF_8);
  }

  @Test
  void aChanceLikenessToUtf8IsNotTakenForIt() {
    // The last two bytes are also one letter of UTF-8.
    assertThat(Text.decode("„Fuß“".getBytes(WESTERN))).isEqualTo("„Fuß“");
  }
}
