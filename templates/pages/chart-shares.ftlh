<#import "/parts/charts.ftlh" as charts>
<#assign rows = overview.chamber.charted, known = overview.chamber.known>
<#assign description><#list rows as row>${t("pair", row.party.label, t("percent", row.voterShare))}<#if known> / ${t("percent", row.seatShare)}</#if><#sep>; </#list></#assign>
<@charts.file 8 + 46 * rows?size known?then(t("chart.shares"), t("label.voterShare")) description>
  <#list rows as row>
    <g transform="translate(0 ${(8 + 46 * row?index)?c})" font-size="14">
      <text y="22" font-size="${[16, 250 / row.party.label?length]?min?floor?c}" font-weight="600">${row.party.label}</text>
      <svg x="150" width="500" height="36">
        <rect width="${row.voterBar}%" height="15" fill="${row.party.color}" fill-opacity="0.4"/>
        <#if known><rect y="18" width="${row.seatBar}%" height="15" fill="${row.party.color}"/></#if>
      </svg>
      <text x="720" y="13" text-anchor="end">${t("percent", row.voterShare)}</text>
      <#if known><text x="720" y="31" text-anchor="end" font-weight="700">${t("percent", row.seatShare)}</text></#if>
    </g>
  </#list>
</@charts.file>
