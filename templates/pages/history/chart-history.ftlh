<#import "/parts/charts.ftlh" as charts>
<#import "/parts/history/history.ftlh" as history>
<#assign columns = overTime.columns, parties = history.seated(), legend = 56 * columns?size + 16>
<#assign description><#list columns as column>${column.label}: <@history.seatsOf column/><#sep>; </#list></#assign>
<@charts.file legend + 26 * (parties?size / 3)?ceiling t("history.chart") description>
  <#list columns as column>
    <text y="${(56 * column?index + 16)?c}" font-size="15">${column.label}<#if history.caveat(column)?has_content> (${history.caveat(column)})</#if></text>
    <svg y="${(56 * column?index + 22)?c}" width="720" height="28"><@history.bars column/></svg>
  </#list>
  <#list parties as line><@charts.legendEntry line?index legend line.party.color line.party.label/></#list>
</@charts.file>
