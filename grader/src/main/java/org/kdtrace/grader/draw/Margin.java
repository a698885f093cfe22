package org.kdtrace.grader.draw;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.kdtrace.collect.Memo;

/** The legend and the notes that a group of figures turns out to need. */
final class Margin {
  private static final Memo<Integer, List<Key>> LEGENDS = new Memo<>(Margin::legend);

  /** A bit for each symbol. */
  private int symbols;

  private final Set<String> notes = new LinkedHashSet<>();

  void explain(Symbol symbol) {
    symbols |= bit(symbol);
  }

  @SuppressWarnings("EnumOrdinal") // Never stored.
  private static int bit(Symbol symbol) {
    return 1 << symbol.ordinal();
  }

  private static List<Key> legend(int symbols) {
    return Arrays.stream(Symbol.values())
        .filter(symbol -> (symbols & bit(symbol)) != 0)
        .map(Symbol::key)
        .toList();
  }

  void note(String note) {
    notes.add(note);
  }

  Figures around(List<Figure> figures) {
    return new Figures(
        List.copyOf(figures),
        LEGENDS.get(figures.isEmpty() ? 0 : symbols),
        notes.isEmpty() ? List.of() : List.copyOf(notes));
  }
}
