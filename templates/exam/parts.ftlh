<#macro page kind>
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}: ${kind} ${version}</title>
<style><#include "/base.css" parse=false><#include "exam.css" parse=false></style>
</head>
<body>
<main><#nested></main>
</body>
</html>
</#macro>

<#macro heading sheet number kind>
<header>
<h2>Problem ${number} <span class="muted">${sheet.problem.structure}, ${sheet.problem.worth}</span></h2>
<p class="version">${kind?cap_first} ${version}</p>
</header>
</#macro>

<#macro drawings shown>
<#list shown.figures>
<div class="figures">
<#items as figure><figure>${figure.svg()?no_esc}<figcaption>${figure.caption()}</figcaption></figure></#items>
</div>
</#list>
<#list shown.legend><ul class="legend"><#items as key><li>${key.svg()?no_esc} ${key.text()}</li></#items></ul></#list>
</#macro>
