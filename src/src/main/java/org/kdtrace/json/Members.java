package org.kdtrace.json;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The values in a list or an object. Most objects have so few that a map would only slow them. */
final class Members {
  /** Those of a scalar. Nothing is added to it. */
  static final Members NONE = new Members();

  private static final int FEW_KEYS = 16;

  private Field[] fields = new Field[4];
  private int size;
  private @Nullable Map<String, Field> byKey;

  int size() {
    return size;
  }

  Field get(int index) {
    return fields[index];
  }

  void add(Field field) {
    if (size == fields.length) {
      fields = Arrays.copyOf(fields, 2 * size);
    }
    fields[size++] = field;
    if (byKey != null) {
      byKey.put(field.key(), field);
    }
  }

  /** An object's value for a key. */
  @Nullable Field find(String key) {
    if (byKey == null && size > FEW_KEYS) {
      byKey = new HashMap<>();
      for (int i = 0; i < size; i++) {
        byKey.put(fields[i].key(), fields[i]);
      }
    }
    if (byKey != null) {
      return byKey.get(key);
    }
    for (int i = 0; i < size; i++) {
      if (key.equals(fields[i].key())) {
        return fields[i];
      }
    }
    return null;
  }
}
