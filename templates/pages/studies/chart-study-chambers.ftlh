<#import "/parts/charts.ftlh" as charts>
<#import "/parts/seating.ftlh" as seating>
<#import "/parts/studies/study-charts.ftlh" as chart>
<@chart.file 240 + chart.legendHeight(), t("study.chart.chambers")>
  <@chamber 0, t("study.actual"), study.actualSeating/>
  <@chamber 367, t("study.calculated"), study.calculatedSeating/>
  <#list study.parties as each>
    <@charts.legendEntry each?index, 244, each.party.color, t("pair", each.party.label, t("study.fromTo", each.actual, each.calculated))/>
  </#list>
</@chart.file>

<#macro chamber x title seats>
  <text x="${(x + 176)?c}" y="20" font-size="16" font-weight="700" text-anchor="middle">${title}</text>
  <g transform="translate(${x?c} 30) scale(0.49)"><@seating.dots seats true; group>${group.party.label}</@seating.dots></g>
</#macro>
