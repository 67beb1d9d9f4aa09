<#-- The hemicycle of an unfinished count: the seats that are certain are filled, and the others hollow. -->
<#import "charts.ftlh" as charts>
<#import "seating.ftlh" as seating>

<#function groupName group><#return group.open?then(t("certain.open"), charts.groupName(group))></#function>

<#-- That one where the count has certain seats to show, and otherwise the usual one. -->
<#macro hemicycle>
  <#if overview.chamber.certain??>
    <#local certain = overview.chamber.certain>
    <@seating.figure certain.seating true t("certain.chart"); group>${groupName(group)}</@seating.figure>
    <p class="note">${t((certain.seats == 0)?then("certain.none", (certain.open == 0)?then("certain.all", "certain.text")), certain.electors, certain.seats, certain.open)}</p>
  <#else>
    <@charts.hemicycle/>
    <#if (overview.extent.unlimited)??><p class="note">${t("certain.unlimited." + overview.extent.unlimited)}</p></#if>
  </#if>
</#macro>

<#macro range bounds>
  <#if bounds.atLeast == bounds.atMost>${t("certain.exactly", bounds.atLeast)}<#else>${t("certain.range", bounds.atLeast, bounds.atMost)}</#if><#t>
</#macro>
