<#-- The feedback page. Its model is FeedbackPage.View. -->
<#import "parts.ftlh" as show>
<!doctype html>
<html lang="en">
<head>
<@show.head/>
<title>Feedback: ${title}<#if heading?has_content>, ${heading}</#if></title>
</head>
<body>
<header>
<p class="kicker">Feedback</p>
<h1>${title}</h1>
<#if heading?has_content && heading != title><p class="whose">${heading}</p></#if>
<p class="total"><strong>${earned}</strong> out of ${maximum}</p>
</header>
<main>
<#list notes as note><p class="notice">${note}</p></#list>
<#list troubles as trouble><p class="notice bad"><strong>Not read.</strong> ${trouble}</p></#list>
<#if questions?size gt 1 || level == "score">
<table class="overview">
<thead><tr><th>Problem</th><th>How it went</th><th class="number">Points</th></tr></thead>
<tbody>
<#if level == "score">
<#list questions as question>
<tr><td>${question.id}</td><td><span class="status ${question.status}">${question.summary}</span><#list question.review.troubles as trouble><p class="notice bad">${trouble}</p></#list></td><td class="number">${question.points}</td></tr>
</#list>
<#else>
<#list questions as question>
<tr><td><a href="#q${question.number}">${question.id}</a></td><td><span class="status ${question.status}">${question.summary}</span></td><td class="number">${question.points}</td></tr>
</#list>
</#if>
</tbody>
</table>
<#list ideas>
<h2>Worth another look</h2>
<#items as theme>
<div class="idea"><span class="kicker">${theme.idea.label}</span> <strong>${theme.idea.title}.</strong> ${theme.idea.explanation} See <#list theme.questions as number><a href="#q${number}">${questions[number - 1].id}</a><#sep>, </#list>.</div>
</#items>
</#list>
</#if>
<#if level != "score">
<#if level == "hints"><p class="muted">This page shows where each mistake is and of what kind, but not the right answer.</p></#if>
<#list questions as question>
<details class="question" id="q${question.number}"<#if !question.folded> open</#if>>
<summary><h2>${question.id}</h2> <span class="status ${question.status}">${question.summary}</span> <span class="points">${question.points}</span></summary>
<#list question.review.troubles as trouble><p class="notice bad"><strong>Not read.</strong> ${trouble}</p></#list>
<#if question.isBlank><p class="notice">There is no answer to mark<#if level == "full">, so only the right one is shown</#if>.</p></#if>
<#if question.setting??><@show.setting question.setting/></#if>
<@show.operations question.parts "h3"/>
<#if question.scoring??><p class="sum">${question.scoring}</p></#if>
</details>
</#list>
</#if>
</main>
<#if level != "score"><@show.scripts/></#if>
</body>
</html>
