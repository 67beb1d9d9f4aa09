<#import "/parts/charts.ftlh" as charts>
<#assign parties = charts.mapParties(), height = election.map.height>
<#assign description><#list election.districts as district>${t("pair", district.tag.name, series(district.strongest?map(list -> list.party.label)))}<#sep>; </#list></#assign>
<@charts.file height + 20 + 26 * (parties?size / 3)?ceiling t("chart.map") description>
  <@charts.areas linked=false/>
  <#list parties as party>
    <@charts.legendEntry party?index height + 28 party.tag.color party.tag.label/>
  </#list>
</@charts.file>
