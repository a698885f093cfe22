<#import "layout.ftlh" as layout>
<@layout.page "kdtrace is registered">
<h1>kdtrace is registered</h1>
<p>The tool now knows ${issuer} as platform ${id}, with the client id ${clientId}.</p>
<p>In Moodle, activate the tool next. In Canvas, turn the key on and install it in an account or course.</p>
<p><button type="button" id="registered" class="primary">Finish</button></p>
</@layout.page>
