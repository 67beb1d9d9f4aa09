<#import "/parts/certain.ftlh" as certain>
<#import "/parts/charts.ftlh" as charts>
<#import "/parts/seating.ftlh" as seating>
<#assign night = overview.chamber.certain??, groups = night?then(overview.chamber.certain.seating.groups, overview.chamber.groups)>
<#function name group><#return night?then(certain.groupName(group), charts.groupName(group))></#function>
<#assign description><#list groups as group>${t("pair", name(group), group.seats)}<#sep>, </#list></#assign>
<@charts.file 400 + 26 * (groups?size / 3)?ceiling t(night?then("certain.chart", "seats.caption")) description>
  <#if night><@seating.dots overview.chamber.certain.seating true; group>${name(group)}</@seating.dots><#else><@charts.seats/></#if>
  <#list groups as group>
    <@charts.legendEntry group?index, 408, (group.party.color)!"#8a8f98", t("pair", name(group), group.seats), group.open/>
  </#list>
</@charts.file>
