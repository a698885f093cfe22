package org.kdtrace.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FieldTest {
  private static String keys(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> "\"k" + i + "\": " + i)
        .collect(Collectors.joining(", "));
  }

  /** Wide objects find their keys in another way than narrow ones. */
  @ParameterizedTest
  @ValueSource(ints = {1, 16, 17, 18, 5000})
  void anObjectOfAnyWidthFindsEachKeyAndRefusesOneTwice(int count) {
    Field object = Json.parse("{" + keys(count) + "}");
    for (int i = 0; i < count; i++) {
      assertThat(object.get("k" + i).integer(0, count)).isEqualTo(i);
    }
    assertThat(object.get("other").exists()).isFalse();
    assertThatThrownBy(() -> Json.parse("{" + keys(count) + ", \"k0\": 1}"))
        .hasMessageContaining("Duplicate field 'k0'");
  }

  @Test
  void shortTextsKeepTheirSpelling() {
    assertThat(
            Json.parse("[\"a\", \"a\\u0000\", \"ab\", \"ba\", \"é\", \"i\", \"\", 7, \"07\"]")
                .list(Field::text))
        .isEqualTo(List.of("a", "a\0", "ab", "ba", "é", "i", "", "7", "07"));
  }
}
