<#include "parts.ftlh">
<@page "key to version">
<h1>${title}: key to version ${version}</h1>
<p class="muted">For staff only. Where the rules leave a choice open, this shows one right answer of several.</p>
<#list sheets as sheet>
<section class="solved">
<@heading sheet sheet?counter "key to version"/>
<ul class="points"><#list sheet.problem.points as point><li>${point}</li></#list></ul>
<#list sheet.answers as answer>
<div class="model">
<h3><#if sheet.answers?size gt 1>${answer?counter}. </#if>${sheet.problem.operations[answer?index].task}</h3>
<@drawings answer.figures/>
<#list answer.figures.notes as note><p class="muted">${note}</p></#list>
<#list answer.lines>
<ol class="steps"><#items as line><li><strong>${line.step}</strong> <span class="muted">${line.why}</span></li></#items></ol>
</#list>
<#if answer.ending?has_content><p><strong>${answer.ending}</strong></p></#if>
</div>
</#list>
<p class="end">End of problem ${sheet?counter} of ${sheets?size}</p>
</section>
</#list>
</@page>
