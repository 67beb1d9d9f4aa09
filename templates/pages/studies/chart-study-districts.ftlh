<#import "/parts/charts.ftlh" as charts>
<#import "/parts/studies/study.ftlh" as parts>
<#import "/parts/studies/study-charts.ftlh" as chart>
<#assign top = 12 + chart.legendHeight()>
<@chart.file top + 52 * study.districts?size, t("study.districts.key")>
  <#list study.parties as each><@charts.legendEntry each?index, 12, each.party.color, each.party.label/></#list>
  <#list study.districts as each>
    <#assign text><@parts.differences each/></#assign>
    <g transform="translate(0 ${(top + 52 * each?index)?c})">
      <text y="16" font-size="${[15, 290 / each.district.label?length]?min?floor?c}" font-weight="600">${each.district.label}</text>
      <svg x="180" width="540" height="11"><@parts.barParts each.actual/></svg>
      <svg x="180" y="12" width="540" height="11"><@parts.barParts each.calculated/></svg>
      <text x="180" y="39" font-size="${[13, 950 / charts.textLength(text)]?min?floor?c}">${text}</text>
    </g>
  </#list>
</@chart.file>
