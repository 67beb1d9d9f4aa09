<#-- What the stand-alone charts of a study share. -->
<#import "/parts/charts.ftlh" as charts>
<#import "study.ftlh" as parts>

<#macro file height subtitle>
  <#local description><@parts.headline/> <@parts.gainsAndLosses/> ${t("actual.note")}</#local>
  <@charts.file height + 24, subtitle, description>
    <#nested>
    <text y="${(height + 16)?c}" font-size="13" fill="#566070">${t("study.chart.source")}</text>
  </@charts.file>
</#macro>

<#function legendHeight><#return 26 * (study.parties?size / 3)?ceiling></#function>
