<#-- The frame of the server's own pages. Its style and script are the same on each, as their hashes are fixed. -->
<#macro page title>
<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="icon" href="data:,">
<style><#include "/base.css" parse=false><#include "server.css" parse=false></style>
</head>
<body>
<main>
<#nested>
</main>
<script type="module"><#include "page.js" parse=false></script>
</body>
</html>
</#macro>

<#macro hidden fields>
<#list fields as name, value><input type="hidden" name="${name}" value="${value}"></#list>
</#macro>

<#macro choice name value chosen>
<label class="choice"><input type="radio" name="${name}" value="${value}"<#if value == chosen> checked</#if>><span><#nested></span></label>
</#macro>

<#macro settingsFields settings>
<p class="field">
  <label for="attempts">Attempts for each student</label>
  <input id="attempts" name="attempts" type="number" min="1" max="100" value="${settings.attempts}" aria-describedby="attempts-help">
  <span id="attempts-help" class="muted">Leave it empty for as many as they like.</span>
</p>
<fieldset>
  <legend>Feedback</legend>
  <@choice "feedback" "full" settings.feedback><strong>Full:</strong> every mistake and the answers. A new attempt has new problems.</@choice>
  <@choice "feedback" "hints" settings.feedback><strong>Hints:</strong> where each mistake is. A new attempt has the same problems.</@choice>
  <@choice "feedback" "score" settings.feedback><strong>Score</strong> only. A new attempt has the same problems.</@choice>
</fieldset>
<fieldset>
  <legend>The score that counts</legend>
  <@choice "counting" "best" settings.counting>The best attempt</@choice>
  <@choice "counting" "latest" settings.counting>The latest attempt</@choice>
</fieldset>
</#macro>

<#-- The top of a page that has another template's style sheet. -->
<#macro banner label>
<nav class="notice no-print" aria-label="${label}" style="margin: 0 0 1.5rem">
<#nested>
</nav>
</#macro>

<#macro buttons>
<p style="display: flex; flex-wrap: wrap; gap: 0.5rem; max-width: none"><#nested></p>
</#macro>
