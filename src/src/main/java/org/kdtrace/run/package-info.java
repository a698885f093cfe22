/**
 * The seam between an algorithm and whoever drives it. Each algorithm is written once, and hands
 * every decision to a driver: the reference takes the right choice, marking takes the student's,
 * and a misconception takes its own.
 */
@NullMarked
package org.kdtrace.run;

import org.jspecify.annotations.NullMarked;
