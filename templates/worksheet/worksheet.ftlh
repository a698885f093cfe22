<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<#if !host??>
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:">
</#if>
<title>${title}: worksheet</title>
<link rel="icon" href="data:,">
<style>
<#include "/base.css" parse=false>
<#include "workspace.css" parse=false>
<#include "worksheet.css" parse=false>
<#include "drawing.css" parse=false>
</style>
</head>
<body data-mode="${mode}" data-assignment="${assignment}" data-student="${student}">
<header>
  <h1>${title}</h1>
  <p id="who" class="muted">${name}<#if name != "" && student != ""> · </#if><#if student != "">id ${student}</#if></p>
</header>
<div id="bar" hidden>
  <nav id="contents" aria-label="Problems"></nav>
  <span id="saved" class="muted"></span>
  <button type="button" id="finish" class="primary">Download answers</button>
  <div id="warnings" role="alert"></div>
</div>
<main>
  <div id="host-panel"></div>
  <p id="no-script" class="notice warn">
    To record answers here, save this file and open it in a web browser with JavaScript turned on.
    <#if mode == "student">You can read and print the problems without it.<#else>It then asks for your student id and shows your problems.</#if>
  </p>
  <#if mode != "student">
  <form id="sign-in" hidden>
    <p><label for="student-id">Your student id</label></p>
    <p>
      <input id="student-id" autocomplete="off" autocapitalize="none" spellcheck="false" required aria-describedby="id-help id-trouble">
      <button class="primary">Show my problems</button>
    </p>
    <p id="id-help" class="muted">Each id has its own problems, so type yours exactly as your course gives it.</p>
    <div id="id-trouble" role="alert"></div>
  </form>
  </#if>
  <div id="problems">
  <#list problems as problem>
    <section class="problem">
      <h2>${problem?counter}. ${problem.id} <span class="about">${problem.structure}, ${problem.worth}</span></h2>
      <#if problem.text != ""><p class="own-words">${problem.text}</p></#if>
      <p>${problem.facts?join(" ")}</p>
      <p>Points: ${problem.points?join("; ")}</p>
      <h3>Starting tree</h3>
      <pre>${problem.tree}</pre>
      <#list problem.operations as part>
      <h3><#if problem.operations?size gt 1>Operation ${part?counter}: </#if>${part.task}</h3>
      <p>${part.asked}</p>
      <ul><#list part.rules as rule><li>${rule}</li></#list></ul>
      </#list>
    </section>
  </#list>
  </div>
  <section id="hand-in" class="no-print" hidden>
    <h2>Hand in</h2>
    <p id="how-to-hand-in">Download your answers, then upload that file to your course. Do not upload this page: your answers are not in it.</p>
    <p class="buttons">
      <button type="button" id="submit" class="primary" hidden>Submit answers</button>
      <button type="button" id="download">Download answers</button>
      <button type="button" id="load">Load answers from a file</button>
      <input type="file" id="file" aria-label="File of answers" hidden>
    </p>
    <div id="hand-in-news" role="status"></div>
  </section>
  <dialog id="confirm" aria-labelledby="confirm-title"></dialog>
  <div id="spoken" class="visually-hidden" role="status"></div>
  <svg class="visually-hidden" aria-hidden="true"><pattern id="hatch" width="7" height="7" patternUnits="userSpaceOnUse" patternTransform="rotate(45)"><path d="M1 0v7"/></pattern></svg>
</main>
<#list papers as paper>
<script type="application/json" data-paper="${paper.tag}">${paper.json?no_esc}</script>
</#list>
<script type="application/json" id="forms">${data.forms()?no_esc}</script>
<#if host??>
<script type="application/json" id="host-data">${host.data?no_esc}</script>
<script>${host.script?no_esc}</script>
</#if>
<script type="module">${script?no_esc}</script>
</body>
</html>
