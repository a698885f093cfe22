<#import "layout.ftlh" as layout>
<@layout.banner "Class">
<p>${about}</p>
<#if answer != ""><details><summary>The answer as it was sent</summary><pre id="raw-answer">${answer}</pre></details></#if>
<form method="post" action="/instructor">
  <@layout.hidden {"session": session}/>
  <p><button id="back">Back to the class</button></p>
</form>
</@layout.banner>
