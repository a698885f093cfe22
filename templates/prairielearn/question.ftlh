<pl-question-panel>
  <div class="mathjax_ignore">{{{params.problems}}}</div>
  <h2 class="h4">Your answers</h2>
  <p>Answer in one of two ways.</p>
  <p>
    Either download the worksheet, work through it in your browser, and upload the file of answers that it saves:
    <pl-file-download type="dynamic" file-name="worksheet.html"></pl-file-download>
  </p>
  <pl-file-upload optional-file-patterns="*.json"></pl-file-upload>
  <p class="mt-3">Or type your steps below, in this form. An answer that cannot be read does not use an attempt.</p>
  <pre>problem ${firstProblem}
visit A, best A
prune B
result A</pre>
  <p>
    Start a later operation with <code>operation 2</code>. The other steps are <code>replace A with C</code>,
    <code>take B</code>, <code>heap /L C /R</code> and <code>rebuild /L</code>. Write a tree as <code>tree A(B, -)</code>,
    with the left child first and <code>-</code> for none, or as <code>tree x=30(B, A C)</code> if its points are in leaves.
  </p>
  <pl-file-editor file-name="answers.txt" allow-blank="true"></pl-file-editor>
</pl-question-panel>

<pl-submission-panel>
  <pl-external-grader-results></pl-external-grader-results>
  <pl-file-preview></pl-file-preview>
</pl-submission-panel>
