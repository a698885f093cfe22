<#import "layout.ftlh" as layout>
<@layout.page "One moment">
<form id="onward" method="post" action="${action}">
  <@layout.hidden fields/>
  <p class="muted">One moment…</p>
  <noscript><p><button class="primary">Continue</button></p></noscript>
</form>
</@layout.page>
