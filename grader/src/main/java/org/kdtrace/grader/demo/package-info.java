/** A simulated class, from generating its homework to its report. */
@NullMarked
package org.kdtrace.grader.demo;

import org.jspecify.annotations.NullMarked;
