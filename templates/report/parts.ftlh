<#function count number noun><#return number + " " + noun + (number == 1)?then("", "s")></#function>

<#macro who person>
<#local label = person.name?has_content?then(person.name + " (" + person.id + ")", person.id)>
<#if person.page?has_content><a href="${person.page}">${label}</a><#else>${label}</#if><#t>
</#macro>

<#-- The first part of a list is shown. The browser lays out the others only when they are opened. -->
<#macro listing list what>
<#list list.parts as part>
<#if part.open>
<#nested part.rows>
<#else>
<details><summary>${what} ${part.label} of ${list.size}</summary><#nested part.rows></details>
</#if>
</#list>
</#macro>

<#macro bar percent><span class="bar" aria-hidden="true"><span style="width:${[percent, 100]?min}%"></span></span></#macro>

<#macro histogram scores>
<svg class="histogram" viewBox="0 0 380 215" role="img" aria-label="Students by score. <#list scores.bins as bin>${bin.from} to ${bin.from + 10} per cent: ${bin.count}. </#list>">
<#list scores.bins as bin>
<#local left = 15 + 35 * bin?index, top = 172 - 1.5 * bin.height>
<#if bin.count gt 0>
<rect x="${left + 1}" y="${top}" width="33" height="${1.5 * bin.height}"/>
<text class="count" x="${left + 17.5}" y="${top - 5}">${bin.count}</text>
</#if>
<text x="${left}" y="189">${bin.from}</text>
</#list>
<text x="365" y="189">100</text>
<path d="M15 172H365"/>
<text x="190" y="209">per cent of the points</text>
</svg>
</#macro>

<#macro holders people how>
<#if people?has_content>
<details<#if people?size lte 12> open</#if>><summary>${how} for ${count(people?size, "student")}</summary>
<ul class="names"><#list people as person><li><@who person/></li></#list></ul>
</details>
</#if>
</#macro>

<#macro idea held>
<article id="idea-${held.id}" class="idea">
<h3>${held.title} <small><code>${held.id}</code><#if held.convention>, another course’s convention</#if></small></h3>
<p><span class="muted">In the words of the feedback:</span> ${held.explanation}</p>
<#if held.example??><@example held.example/></#if>
<@holders held.likely "Likely"/>
<@holders held.possible "Possible"/>
</article>
</#macro>

<#macro example shown>
<div class="example">
<h4>To show in class, from ${shown.problem}: ${shown.operation.task}</h4>
<div class="figures">
<#list shown.figures.figures as figure>
<figure>${figure.svg()?no_esc}<figcaption>${figure.caption()}</figcaption></figure>
</#list>
</div>
<ul class="legend"><#list shown.figures.legend as key><li>${key.svg()?no_esc} ${key.text()}</li></#list></ul>
<#list shown.figures.notes as note><p class="muted">${note}</p></#list>
<#if shown.operation.rows?filter(row -> row.yours??)?size gt 1>
<dl>
<dt>The student</dt><dd><#list shown.operation.rows?filter(row -> row.yours??) as row><#if row.mark == "wrong"><mark>${row.yours.text}</mark><#else>${row.yours.text}</#if><#sep>; </#list></dd>
<dt>Right</dt><dd><#list shown.operation.rows?filter(row -> row.right??) as row>${row.right.text}<#sep>; </#list></dd>
</dl>
</#if>
<#list shown.operation.findings[0..*2] as finding>
<p class="notice bad"><strong>${finding.place?cap_first}.</strong> ${finding.message}</p>
</#list>
</div>
</#macro>
