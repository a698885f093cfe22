<#include "parts.ftlh">
<@page "version">
<section class="cover">
<h1>${title}</h1>
<p class="version">Version ${version}</p>
<p class="blank">Name</p>
<p class="blank">Student id</p>
<h2>How to answer</h2>
<p>Write one step a line, in the order in which the algorithm takes them. Name a node by its point,
or by its path from the root: <code>/</code>, <code>/L</code>, <code>/LR</code>. Draw a tree where one is asked for.
A slip costs once: work that follows correctly from it still earns marks.</p>
<dl class="notation">
<dt><code>visit <var>node</var></code></dt><dd>The node is examined.</dd>
<dt><code>prune <var>node</var></code></dt><dd>Its subtree is skipped. Write this where the search would have entered it.</dd>
<dt><code>take <var>node</var></code></dt><dd>Its subtree is reported whole, without a search.</dd>
<dt><code>best <var>point</var></code></dt><dd>The point is the best so far.</dd>
<dt><code>replace <var>node</var> with <var>point</var></code></dt><dd>In a deletion, the node takes that point.</dd>
<dt><code>heap <var>items</var></code></dt><dd>The heap, front first. Paths are subtrees, and labels are points.</dd>
<dt><code>rebuild <var>node</var></code></dt><dd>The node is the scapegoat.</dd>
<dt><code>result <var>points</var></code></dt><dd>What the operation returns.</dd>
</dl>
<table class="tally">
<caption>For the marker</caption>
<thead><tr><th scope="col">Problem</th><th scope="col" class="number">Points</th><th scope="col">Earned</th></tr></thead>
<tbody>
<#list sheets as sheet><tr><th scope="row">${sheet?counter}</th><td class="number">${sheet.points}</td><td></td></tr></#list>
<tr><th scope="row">Total</th><td class="number">${maximum}</td><td></td></tr>
</tbody>
</table>
</section>
<#list sheets as sheet>
<#assign problem = sheet.problem>
<section class="sheet<#if problem.operations?size gt 3> long</#if>">
<@heading sheet sheet?counter "version"/>
<div class="setting">
<#if problem.text?has_content><p class="text">${problem.text}</p></#if>
<ul class="points"><#list problem.points as point><li>${point}</li></#list></ul>
<@drawings sheet.figures/>
<#if sheet.figures.notes?has_content && problem.tree != "empty"><pre>${problem.tree}</pre></#if>
<p class="rules"><strong>Rules.</strong> ${(problem.facts + sheet.rules)?join(" ")}</p>
</div>
<div class="answers">
<#list problem.operations as operation>
<div class="answer">
<p><strong><#if problem.operations?size gt 1>${operation?counter}. </#if>${operation.task}</strong> ${operation.asked}</p>
</div>
</#list>
</div>
<p class="end">End of problem ${sheet?counter} of ${sheets?size}</p>
</section>
</#list>
</@page>
