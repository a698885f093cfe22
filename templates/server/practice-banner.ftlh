<#import "layout.ftlh" as layout>
<@layout.banner "Practice">
<#if aim != ""><p>Your answer suggests this: <strong>${aim}</strong>. The next problem is aimed at it.</p></#if>
<@layout.buttons>
  <a id="next" class="button primary" href="${next}">Next problem</a>
  <a class="button" href="/">Other topics</a>
</@layout.buttons>
</@layout.banner>
