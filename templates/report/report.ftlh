<#import "parts.ftlh" as part>
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}: class report</title>
<style><#include "/base.css" parse=false><#include "report.css" parse=false></style>
</head>
<body>
<header>
<h1>${title}</h1>
<p class="muted">Class report, for staff only. ${part.count(students.size, "student")}, out of ${maximum} points.</p>
<ul class="tiles">
<#list counts as each>
<li class="<#if each.count gt 0>${each.what}</#if>"><strong>${each.count}</strong> ${each.what}</li>
</#list>
</ul>
<nav class="no-print" aria-label="Sections">
<a href="#attention">Needs a person</a> <a href="#scores">Scores</a> <a href="#problems">Problems</a>
<a href="#ideas">Misconceptions</a> <a href="#students">Students</a>
<#if files.size gt 0><a href="#files">Files</a></#if>
</nav>
</header>
<main>

<section id="attention">
<h2>Needs a person</h2>
<#if attention.size + unmatched.size == 0>
<p class="notice good">Nothing is flagged, unreadable or without an owner.</p>
</#if>
<@part.listing attention "Submissions"; rows>
<ul class="cases">
<#list rows as person>
<li class="notice ${(person.status == "flagged")?then("warn", "bad")}"><@part.who person/>: ${person.status}<#if person.status == "flagged">, ${person.score} of ${maximum} for now</#if>.
<#list person.notes as note><p>${note}</p></#list></li>
</#list>
</ul>
</@part.listing>
<@part.listing unmatched "Files without an owner"; rows>
<ul class="cases">
<#list rows as file>
<li class="notice bad"><code>${file.name}</code>: no owner, not marked.<p>${file.note}</p></li>
</#list>
</ul>
</@part.listing>
<#if attention.size gt 0 && files.size gt 0>
<p class="muted">To settle a case, give the student’s points in <code>overrides.csv</code>, or put in a mended file. Then grade again.</p>
</#if>
</section>

<div class="pair">
<section id="scores">
<h2>Scores</h2>
<#if scores??>
<figure>
<@part.histogram scores/>
<figcaption>${part.count(scores.students, "graded student")} by score.
Mean ${scores.mean}, median ${scores.median}, lowest ${scores.lowest}, highest ${scores.highest}.</figcaption>
</figure>
<#else>
<p>Nobody is graded yet.</p>
</#if>
</section>

<section id="problems">
<h2>Problems</h2>
<table>
<thead><tr><th scope="col">Problem (points)</th><th scope="col">Mean score</th><th scope="col" class="number">Full marks</th><th scope="col" class="number">Left out</th></tr></thead>
<tbody>
<#list problems as problem>
<tr><th scope="row">${problem.id} <span class="muted">(${problem.points})</span><#if problem.topic?has_content> <small>${problem.topic}</small></#if></th>
<td><#if scores??><@part.bar problem.mean/>${problem.mean}%<#else>–</#if></td>
<td class="number">${problem.full}</td><td class="number">${problem.unanswered}</td></tr>
</#list>
</tbody>
</table>
</section>
</div>

<section id="ideas">
<h2>Misconceptions</h2>
<#list ideas>
<p class="muted">Each student counts once for an idea. “Possible” means that one decision is all the evidence, or another idea explains as much.</p>
<table>
<thead><tr><th scope="col">Idea</th><th scope="col">Likely</th><th scope="col" class="number">Possible</th></tr></thead>
<tbody>
<#items as idea>
<tr><th scope="row"><a href="#idea-${idea.id}">${idea.title}</a></th>
<td><@part.bar idea.share/>${idea.likely?size}</td><td class="number">${idea.possible?size}</td></tr>
</#items>
</tbody>
</table>
<#list ideas as idea><@part.idea idea/></#list>
<#else>
<p>No mistake fits a known misconception.</p>
</#list>
</section>

<#if overridden.size gt 0>
<section id="overrides">
<h2>Overrides</h2>
<@part.listing overridden "Overrides"; rows>
<ul class="cases">
<#list rows as person>
<li class="notice"><@part.who person/>: ${person.score} of ${maximum}.<#list person.notes as note><p>${note}</p></#list></li>
</#list>
</ul>
</@part.listing>
</section>
</#if>

<section id="students">
<h2>Students</h2>
<@part.listing students "Students"; rows>
<table>
<thead><tr><th scope="col">Student</th><th scope="col" class="number">Score</th><th scope="col">Status</th></tr></thead>
<tbody>
<#list rows as person>
<tr><th scope="row"><@part.who person/></th><td class="number">${person.score}</td><td class="${person.status}">${person.status}</td></tr>
</#list>
</tbody>
</table>
</@part.listing>
</section>

<#if files.size gt 0>
<section id="files">
<h2>Files</h2>
<p>${part.count(files.size, "file")}: <#list fates as fate>${fate.count} ${fate.what?lower_case}<#sep>, </#list>.</p>
<@part.listing files "Files"; rows>
<table>
<thead><tr><th scope="col">File</th><th scope="col">Student</th><th scope="col">Outcome</th></tr></thead>
<tbody>
<#list rows as file>
<tr><th scope="row"><code>${file.name}</code></th><td class="long">${file.student}</td><td>${file.fate}<#if file.note?has_content> <small>${file.note}</small></#if></td></tr>
</#list>
</tbody>
</table>
</@part.listing>
</section>
</#if>
</main>
</body>
</html>
