/**
 * Makes each student's problems. A search finds what one problem can expose and at what length
 * ({@code Calibration}), further searches find skeletons that do the same ({@code Blueprint}), and
 * each student's problem is a walk from one of them that never breaks a rule.
 */
@NullMarked
package org.kdtrace.grader.generate;

import org.jspecify.annotations.NullMarked;
