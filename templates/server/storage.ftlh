<#import "layout.ftlh" as layout>
<@layout.page "Signing in">
<form id="storage" method="post" action="/lti/launch" data-target="${target}" data-origins="${origins?join(" ")}"
  data-key="${key}" data-value="${value}" data-next="${next}" data-otherwise="${otherwise}">
  <@layout.hidden fields/>
  <p class="muted">Signing you in…</p>
  <noscript><p class="notice warn">The exercises need JavaScript. Turn it on, then reload your course's page.</p></noscript>
</form>
</@layout.page>
