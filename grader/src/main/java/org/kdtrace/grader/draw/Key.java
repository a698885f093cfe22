package org.kdtrace.grader.draw;

/**
 * One entry of a legend.
 *
 * @param text what the sample stands for
 * @param words the sample described, for a place that cannot show it
 * @param svg the sample
 */
public record Key(String text, String words, String svg) {}
