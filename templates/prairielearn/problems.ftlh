<#list problems as shown>
<#assign problem = shown.words>
<section class="mb-4">
  <h2 class="h4">Problem ${problem.id} <small class="text-muted">${problem.structure}, ${problem.worth}</small></h2>
  <#if problem.text != ""><p>${problem.text}</p></#if>
  <p>${problem.facts?join(" ")}</p>
  <p>Points: ${problem.points?join("; ")}</p>
  <#list shown.pictures as picture>
  <img class="img-fluid" src="${picture.url}" alt="${picture.description}">
  </#list>
  <p>Starting tree:</p>
  <pre>${problem.tree}</pre>
  <#list problem.operations as part>
  <h3 class="h5"><#if problem.operations?size gt 1>Operation ${part?counter}: </#if>${part.task}</h3>
  <p>${part.asked}</p>
  <ul><#list part.rules as rule><li>${rule}</li></#list></ul>
  </#list>
</section>
</#list>
