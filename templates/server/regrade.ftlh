<#import "layout.ftlh" as layout>
<@layout.page "${title}: regrade">
<h1>${title}: regrade</h1>
<#if trouble != ""><p class="notice bad" role="alert">${trouble}</p></#if>
<#if previewed>
<h2 id="moves">Who would move</h2>
<#list changes>
<div class="scroll" tabindex="0" role="region" aria-labelledby="moves">
<table>
  <thead><tr><th scope="col">Student</th><th scope="col" class="number">Now</th><th scope="col" class="number">After</th></tr></thead>
  <tbody>
  <#items as change>
  <tr><th scope="row">${change.name}</th><td class="number">${change.before}</td><td class="number">${change.after}</td></tr>
  </#items>
  </tbody>
</table>
</div>
<#else>
<p>No counted score would change.</p>
</#list>
<form method="post" action="/instructor/regrade/apply">
  <@layout.hidden {"session": session, "revision": revision, "source": source}/>
  <p>Nothing has changed yet. A score that moves replaces the one in the LMS, even if you edited it there.</p>
  <p><button id="apply" class="primary">Regrade as previewed</button></p>
</form>
</#if>
<h2>The set</h2>
<form method="post" action="/instructor/regrade/preview">
  <@layout.hidden {"session": session}/>
  <p><label for="source">Change <code>points</code>, <code>weights</code>, <code>ask</code> or <code>conventions</code>. Students keep their problems and answers. To drop a problem, give it 0 points.</label></p>
  <textarea id="source" name="source" rows="24" spellcheck="false" autocapitalize="none">
${source}</textarea>
  <@layout.buttons>
    <button id="preview"<#if !previewed> class="primary"</#if>>Preview</button>
    <button formaction="/instructor">Back to the class</button>
  </@layout.buttons>
</form>
</@layout.page>
