<#import "/parts/layout.ftlh" as layout>
<@layout.plain t("imprint.title")>
  <div class="prose">${markdown(site.imprint)}</div>
</@layout.plain>
