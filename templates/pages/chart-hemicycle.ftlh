<#import "/parts/charts.ftlh" as charts>
<#assign groups = overview.chamber.groups>
<#assign description><@charts.groupList/></#assign>
<@charts.file 400 + 26 * (groups?size / 3)?ceiling t("seats.caption") description>
  <@charts.seats/>
  <#list groups as group>
    <@charts.legendEntry group?index, 408, (group.party.color)!"#8a8f98", t("pair", charts.groupName(group), group.seats), group.open/>
  </#list>
</@charts.file>
