<#import "/parts/layout.ftlh" as layout>
<@layout.plain t("questions.title")>
  <div class="prose entries">
    <#list proseParts("questions") as question>
      <section id="${question}">${prose("questions", question)}</section>
    </#list>
  </div>
</@layout.plain>
