/** An LMS's bulk download of submissions, and the gradebook and feedback that go back. */
@NullMarked
package org.kdtrace.grader.lms;

import org.jspecify.annotations.NullMarked;
