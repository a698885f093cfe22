<#include "parts.ftlh">
<#macro boxes operations before all number>
<div class="answers">
<#list operations as operation>
<div class="answer">
<p><strong><#if all gt 1>${before + operation?counter}. </#if>${operation.task}</strong> ${operation.asked}</p>
</div>
</#list>
</div>
<p class="end"><#if before + operations?size lt all>Problem ${number} continues on the next page<#else>End of problem ${number} of ${sheets?size}</#if></p>
</#macro>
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
<#-- Three answers fit under the drawings, and six on each further page. -->
<#assign further = (problem.operations?size gt 3)?then(problem.operations[3..]?chunk(6), [])>
<section class="sheet">
<@heading sheet sheet?counter "version"/>
<div class="setting">
<#if problem.text?has_content><p class="text">${problem.text}</p></#if>
<ul class="points"><#list problem.points as point><li>${point}</li></#list></ul>
<@drawings sheet.figures/>
<#if sheet.figures.notes?has_content && problem.tree != "empty"><pre>${problem.tree}</pre></#if>
<p class="rules"><strong>Rules.</strong> ${(problem.facts + sheet.rules)?join(" ")}</p>
</div>
<@boxes problem.operations[0..*3] 0 problem.operations?size sheet?counter/>
</section>
<#list further as operations>
<section class="sheet">
<@heading sheet sheet?counter + ", continued" "version"/>
<ul class="points"><#list problem.points as point><li>${point}</li></#list></ul>
<@boxes operations 3 + 6 * operations?index problem.operations?size sheet?counter/>
</section>
</#list>
</#list>
</@page>
