<#import "/parts/layout.ftlh" as layout>
<@layout.plain title>
  <div class="prose">${markdown(body)}</div>
</@layout.plain>
