package org.kdtrace.grader.draw;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The legend and the notes that a group of figures turns out to need. */
final class Margin {
  private final Set<Symbol> symbols = EnumSet.noneOf(Symbol.class);
  private final Set<String> notes = new LinkedHashSet<>();

  void explain(Symbol symbol) {
    symbols.add(symbol);
  }

  void note(String note) {
    notes.add(note);
  }

  Figures around(List<Figure> figures) {
    List<Key> legend = new ArrayList<>();
    if (!figures.isEmpty()) {
      symbols.forEach(symbol -> legend.add(symbol.key()));
    }
    return new Figures(List.copyOf(figures), List.copyOf(legend), List.copyOf(notes));
  }
}
