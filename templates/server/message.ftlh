<#import "layout.ftlh" as layout>
<@layout.page title>
<h1>${title}</h1>
<p>${text}</p>
</@layout.page>
