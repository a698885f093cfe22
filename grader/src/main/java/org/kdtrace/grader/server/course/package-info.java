/** Links in courses, their students and those students' attempts. */
@NullMarked
package org.kdtrace.grader.server.course;

import org.jspecify.annotations.NullMarked;
