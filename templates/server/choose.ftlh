<#import "layout.ftlh" as layout>
<@layout.page "Choose an exercise">
<h1>Choose an exercise</h1>
<#if trouble != ""><p class="notice bad" role="alert">${trouble}</p></#if>
<form method="post" action="/choose/link" enctype="multipart/form-data">
  <@layout.hidden {"session": session}/>
  <fieldset>
    <legend>Problem set</legend>
    <#list offers as offer>
    <@layout.choice "set" offer.name chosen>${offer.title} <span class="muted">(${offer.problems} problems, ${offer.points} points)</span></@layout.choice>
    </#list>
    <@layout.choice "set" "own" chosen>My own set <span class="muted">(a YAML file; <code>kdtrace init</code> writes one to start from)</span></@layout.choice>
    <p class="under-choice"><input id="own-file" type="file" name="file" aria-label="The file of my own set"></p>
  </fieldset>
  <p class="field">
    <label for="title">Title</label>
    <input id="title" name="title" size="40" maxlength="200" value="${title}" aria-describedby="title-help">
    <span id="title-help" class="muted">Leave it empty for the set's own.</span>
  </p>
  <@layout.settingsFields settings/>
  <p><button id="add" class="primary">Add to the course</button></p>
</form>
</@layout.page>
