package org.kdtrace.grader.lms;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.kdtrace.grader.roster.Student;

/**
 * What goes back to the LMS for one student.
 *
 * @param score null to leave the gradebook's cell as it is
 */
record Result(
    Student student,
    List<Submitter> submitters,
    @Nullable BigDecimal score,
    BigDecimal maximum,
    Supplier<String> text,
    Path page) {}
