<#-- What the feedback page and the worked solution share. The models are in Sections. -->

<#macro head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<style><#include "/base.css" parse=false><#include "feedback.css" parse=false></style>
</#macro>

<#macro scripts>
<template id="player">
<div class="player no-print" role="group" aria-label="Step through the trace">
<div class="controls">
<button type="button" data-go="start">Start</button>
<button type="button" data-go="back">Back</button>
<button type="button" data-go="next" class="primary">Next</button>
<button type="button" data-go="end">End</button>
<button type="button" data-go="mistake">First mistake</button>
<input type="range" min="0" aria-label="Step">
</div>
<div class="now" role="status" tabindex="0"></div>
</div>
</template>
<script><#include "player.js" parse=false></script>
</#macro>

<#macro setting given>
<#if given.text?has_content><p class="text">${given.text}</p></#if>
<#if given.table?? || given.rules?has_content>
<details class="given"<#if given.needsTable> open</#if>>
<summary>The points<#if given.rules?has_content> and the rules</#if> of this ${given.structure}</summary>
<div>
<#if given.table??><@given.table/></#if>
<#list given.rules><ul><#items as rule><li>${rule}</li></#items></ul></#list>
</div>
<#if given.pointsNote?has_content><p class="muted">${given.pointsNote}</p></#if>
</details>
</#if>
</#macro>

<#macro causes finding><#list finding.ideas as idea><#if !idea.explanation?has_content><p class="again">${idea.label}, again: ${idea.title}.</p><#else><div class="idea"><span class="kicker">${idea.label}</span> <strong>${idea.title}.</strong> ${idea.explanation}</div></#if></#list></#macro>

<#macro operations parts heading>
<#list parts as part>
<section class="operation">
<${heading}>${part.title}<#if part.score??> <span class="points">${part.score}</span></#if></${heading}>
<#if part.hasPreface><@preface part.review/></#if>
<#if part.treesFirst><@part.after/></#if>
<div class="stage"><@part.routes/></div>
<@part.steps; finding><p><strong>Mistake ${finding.number}.</strong> ${finding.message}</p><@causes finding/></@><#t>
<#if !part.treesFirst><@part.after/></#if>
<#if part.hasPostscript><@postscript part.review/></#if>
</section>
</#list>
</#macro>

<#macro preface review>
<#list review.notes as note><p class="notice">${note}</p></#list>
<#-- The first mistake comes before the figures. Without a table of steps, they all do. -->
<#list review.findings as finding>
<p class="notice bad"><strong>Mistake ${finding?counter}<#if finding?has_next> of ${review.findings?size}</#if>, ${finding.place}.</strong> ${finding.message}</p>
<#if review.showsYours><#break></#if><@causes finding/>
</#list>
</#macro>

<#macro postscript review>
<#list review.remarks as remark><p class="notice">${remark}</p></#list>
<#list review.scoring><div class="scoring"><strong>How the score was reached</strong><ul><#items as sum><li>${sum}</li></#items></ul></div></#list>
</#macro>
