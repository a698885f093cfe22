package org.kdtrace.grader.lms;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kdtrace.grader.roster.Student;

/**
 * One student's or one group's latest attempt, or one plain file.
 *
 * @param students who the LMS says handed it in. Empty for a plain file and in anonymous grading.
 * @param label what the download calls the submitter
 * @param hints for a plain file, its name without the extension, then its folders from inside out
 * @param files newest first. Empty if nothing can be read, and then the notes say why.
 * @param doubts reasons for a person to look before the grade stands
 * @param address the name under which the LMS takes feedback for this attempt, if it does
 */
public record Submitter(
    List<Student> students,
    String label,
    List<String> hints,
    boolean isLate,
    List<SubmittedFile> files,
    List<String> notes,
    List<String> doubts,
    @Nullable String address) {}
