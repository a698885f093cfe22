package org.kdtrace.grader.set;

import java.util.List;
import org.kdtrace.geometry.Point;
import org.kdtrace.problem.Space;

/**
 * Where a random problem's points come from.
 *
 * @param pool the instructor's own points, or none
 */
record Ground(Space space, List<Scale> axes, List<Point> pool) {}
