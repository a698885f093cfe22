<#import "layout.ftlh" as layout>
<@layout.page "Practise kd-trees">
<h1>Practise kd-trees</h1>
<p>Pick a topic and trace the algorithm on a fresh problem. You get feedback at once, and then a problem aimed at what went wrong.</p>
<p class="muted">Nothing here is graded, and the server keeps none of it.</p>
<ul class="topics">
<#list topics as topic>
  <li><a class="button" href="/practice/${topic.id?url}">${topic.title}</a></li>
</#list>
</ul>
</@layout.page>
