<#import "/parts/marks.ftlh" as m>
<#import "/parts/studies/study.ftlh" as parts>
<#import "/parts/studies/study-charts.ftlh" as chart>
<#assign rows = study.changed?has_content?then(study.changed, study.parties)>
<@chart.file 16 + 30 * rows?size, t("study.chart.changes")>
  <#list rows as each>
    <g transform="translate(0 ${(8 + 30 * each?index)?c})" font-size="15">
      <text y="16" font-size="${[15, 280 / each.party.label?length]?min?floor?c}" font-weight="600">${each.party.label}</text>
      <svg x="180" width="380" height="22"><@parts.changeBar each/></svg>
      <text x="610" y="16" text-anchor="end" font-weight="700"><@m.signed each.difference/></text>
      <text x="720" y="16" text-anchor="end">${t("study.fromTo", each.actual, each.calculated)}</text>
    </g>
  </#list>
</@chart.file>
