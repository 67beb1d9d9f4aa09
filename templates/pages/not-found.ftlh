<#import "/parts/layout.ftlh" as layout>
<@layout.plain t("notFound.title")>
  <p class="lede">${t("notFound.text", page.home + "index.html")}</p>
</@layout.plain>
