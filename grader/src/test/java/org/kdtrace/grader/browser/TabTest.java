package org.kdtrace.grader.browser;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The checks have to fail on a bad page, or their passing says nothing. */
class TabTest {
  @Test
  void everyCheckCatchesItsFault(@TempDir Path folder) throws IOException {
    Path page =
        Files.writeString(
            folder.resolve("bad.html"),
            "<!doctype html><html lang=en><title>Bad</title><img src=missing.png><hr width=900><script>oops()</script>");
    try (Tab tab = Tab.open(page)) {
      assertThatThrownBy(tab::assertAccessible).hasMessageContaining("image-alt");
      assertThatThrownBy(tab::assertNoNetwork).hasMessageContaining("missing.png");
      assertThatThrownBy(tab::assertNoErrors).hasMessageContaining("oops");
      assertThatThrownBy(tab::assertFitsPhone).hasMessageContaining("on a phone");
    }
  }
}
