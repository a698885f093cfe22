package org.kdtrace.problem;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * What is marked.
 *
 * @param aspects the aspects asked for; empty asks for all that each operation has
 * @param weights how much one item of an aspect counts, where that is not 1
 */
public record Ask(Set<Aspect> aspects, Map<Aspect, BigDecimal> weights) {
  public static final Ask EVERYTHING = new Ask(Set.of(), Map.of());

  public Ask {
    aspects = aspects.isEmpty() ? Set.of() : Collections.unmodifiableSet(new TreeSet<>(aspects));
    weights = weights.isEmpty() ? Map.of() : Collections.unmodifiableMap(new TreeMap<>(weights));
  }

  public double weight(Aspect aspect) {
    return weights.isEmpty() ? 1 : weights.getOrDefault(aspect, BigDecimal.ONE).doubleValue();
  }
}
