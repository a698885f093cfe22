<#-- The worked solution. Its model is SolutionPage.View. -->
<#import "parts.ftlh" as show>
<!doctype html>
<html lang="en">
<head>
<@show.head/>
<title>Worked solution: ${id}</title>
</head>
<body class="lecture">
<header>
<p class="kicker">Worked solution</p>
<h1>${id}</h1>
</header>
<main>
<@show.setting setting/>
<@show.operations parts "h2"/>
</main>
<@show.scripts/>
</body>
</html>
