<#-- An election as the index and the feed list it. -->

<#-- Who holds its seats: at most so many parties, and then those that none holds. -->
<#macro seats summary most>
  ${t("count.seats", summary.seats)}<#list summary.shares[0..*most]> · <#items as share>${share.party} ${share.seats}<#sep>, </#items></#list><#if summary.shares?size gt most> …</#if><#t>
  <#if summary.unaffiliated gt 0>, ${t("seats.unaffiliated")} ${summary.unaffiliated}</#if><#t>
  <#if summary.open gt 0> · ${t("pair", t((summary.status == "interim")?then("seats.open.soFar", "seats.open")), summary.open)}</#if><#t>
</#macro>
