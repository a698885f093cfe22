<#import "layout.ftlh" as layout>
<@layout.banner "Your attempts">
<div id="standing"><#list standing as line><p>${line}</p></#list></div>
<form method="post" action="/student/feedback">
  <@layout.hidden {"session": session}/>
  <@layout.buttons>
    <#if next gt 0><button id="next" class="primary" formaction="/student/start" name="attempt" value="${next}">${nextLabel}</button></#if>
    <#list past as each><#if each.number != shown><button name="attempt" value="${each.number}">See attempt ${each.number}: ${each.score}</button></#if></#list>
  </@layout.buttons>
</form>
</@layout.banner>
