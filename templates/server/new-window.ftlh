<#import "layout.ftlh" as layout>
<@layout.page "Open in a new window">
<h1>Open in a new window</h1>
<p>Your browser did not keep the cookie that signs you in here. The exercise works in a window of its own.</p>
<form method="post" action="${action}" target="_blank">
  <@layout.hidden fields/>
  <p><button class="primary">Open the exercise</button></p>
</form>
<p class="muted">If that fails too, allow cookies for this site, then open the exercise from your course again.</p>
</@layout.page>
