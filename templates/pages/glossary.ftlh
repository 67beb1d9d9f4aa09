<#import "/parts/layout.ftlh" as layout>
<@layout.plain t("glossary.title")>
  <div class="prose entries">
    <#list proseParts("glossary") as term>
      <section id="${term}">${prose("glossary", term)}</section>
    </#list>
  </div>
</@layout.plain>
