<#import "layout.ftlh" as layout>
<@layout.page "${title}: class">
<h1>${title}</h1>
<p class="muted">Opened by ${students?size} student<#if students?size != 1>s</#if>, submitted by ${submitted}.</p>
<#if news != ""><p class="notice good" role="status">${news}</p></#if>
<#list warnings as warning><p class="notice warn">${warning}</p></#list>
<form method="post" action="/instructor">
  <@layout.hidden {"session": session}/>
  <#if unsent gt 0>
  <p class="notice bad" id="unsent">${unsent} score<#if unsent == 1> has<#else>s have</#if> not reached the gradebook. The table starts with the reasons. <button id="resend" formaction="/instructor/resend">Send again</button></p>
  </#if>
  <@layout.buttons>
    <button id="report" class="primary" formaction="/instructor/report">Class report</button>
    <button id="export" formaction="/instructor/grades.csv">Export CSV</button>
    <button id="regrade" formaction="/instructor/regrade">Regrade…</button>
    <button id="sample" formaction="/instructor/sample">Sample problems</button>
    <button id="refresh">Refresh</button>
  </@layout.buttons>
</form>
<details>
<summary id="settings">Settings (${(settings.attempts == "")?then("any number of", settings.attempts)} attempt<#if settings.attempts != "1">s</#if>, feedback: ${settings.feedback}, the ${settings.counting} score counts)</summary>
<form method="post" action="/instructor/settings">
  <@layout.hidden {"session": session}/>
  <@layout.settingsFields settings/>
  <p><button id="save">Save settings</button></p>
</form>
</details>
<form method="post" action="/instructor">
  <@layout.hidden {"session": session}/>
  <h2 id="students">Students</h2>
  <#list students>
  <div class="scroll" tabindex="0" role="region" aria-labelledby="students">
  <table class="class">
    <thead><tr><th scope="col">Student</th><th scope="col" class="number">Score</th><th scope="col">Attempts</th><th scope="col">Gradebook</th></tr></thead>
    <tbody>
    <#items as student>
    <tr>
      <th scope="row">${student.name}<#if student.email != ""><br><span class="muted">${student.email}</span></#if></th>
      <td class="number">${student.score}</td>
      <td><#list student.attempts as attempt>
        <button formaction="/instructor/attempt" name="attempt" value="${student.id}/${attempt.number}">#${attempt.number}: ${(attempt.score == "")?then("open", attempt.score)}<#if attempt.flagged>, flagged</#if></button>
      </#list></td>
      <td<#if student.troubled> class="troubled"</#if>>${student.gradebook}<#if student.overwritable>
        <button formaction="/instructor/overwrite" name="student" value="${student.id}">Overwrite it</button>
      </#if></td>
    </tr>
    </#items>
    </tbody>
  </table>
  </div>
  <#else>
  <p>No student has opened this link yet.</p>
  </#list>
</form>
</@layout.page>
