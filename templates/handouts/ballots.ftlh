<#-- The record's table of electorate and ballots, with the columns that any district states. -->
<#import "tables.ftlh" as tables>
<#import "/parts/notice.ftlh" as text>

<#macro section>
  <#local names = text.ballotFigures?filter(name -> notice.districts?filter(part -> part.ballots[name]??)?has_content)>
  <#if names?has_content>
    <h2>${t("notice.ballots")}</h2>
    <@tables.table notice.districts?size "ballots">
      <thead><tr><th class="text" style="width:19%">${t("label.district")}</th><#list names as name><th>${text.ballotLabel(name)}</th></#list></tr></thead>
      <tbody>
        <#list notice.districts as part><tr><th scope="row">${part.district.tag.label}</th><@cells part.ballots names/></tr></#list>
        <#if !election.oneDistrict><tr class="total"><th scope="row">${t("label.total")}</th><@cells notice.ballots names/></tr></#if>
      </tbody>
    </@tables.table>
  </#if>
</#macro>

<#macro cells figures names><#list names as name><td><#if figures[name]??>${text.ballotFigure(figures, name)}<#else>–</#if></td></#list></#macro>
