<#-- The way between the pages of a table that is too large for one. -->
<#macro navigation withTotals=false>
  <#list block.pages>
    <p>${t("blocks.text")}<#if withTotals> ${t("blocks.totals")}</#if></p>
    <nav class="steps" aria-label="${t("districts.title")}">
      <#items as each><a href="${each.href}"<#if each.current> aria-current="page"</#if>>${t("range.between", each.from.label, each.to.label)}</a></#items>
    </nav>
  </#list>
</#macro>
