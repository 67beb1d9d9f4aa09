<#-- The table of lists on a district's page and on a party's. -->
<#import "marks.ftlh" as m>

<#-- Why a list has no worked rounding. -->
<#macro unworked list>
  <#local glossary = page.home + "glossary.html#quorum">
  <#switch list.unworked>
    <#on "seats_not_known">${t("list.unsettled")}<#t>
    <#on "missed_quorum">${t("list.excluded", glossary)}<#t>
    <#on "below_quorum_so_far">${t("list.excluded.soFar", glossary)}<#t>
    <#on "not_competing">${t("list.notCompeting")}<#t>
    <#on "no_seats">${t(election.oneDistrict?then("list.noSeats.one", "list.noSeats"))}<#t>
  </#switch>
</#macro>

<#macro seatsInHeading list><#if election.stage == "lists"> <span>${t("count.seats", list.seats)}<#if (list.tie!"") == "open"><@m.flag list.tie/></#if></span></#if></#macro>

<#-- A gain or loss. While a lot may add a seat, it is either of two. -->
<#macro change seats open=false>
  <#if open><span class="same"><@m.signed seats/> ${t("worked.or")} <@m.signed seats + 1/></span><#else><@m.change seats/></#if><#t>
</#macro>

<#-- What the seats are held against: "actual" in a study, or else "previous" if it is compared, or else nothing. -->
<#function against lists compared>
  <#return (lists[0].actual)???then("actual", compared?then("previous", ""))>
</#function>

<#macro head first against>
  <thead>
    <tr>
      <th scope="col">${first}</th>
      <#if election.stage == "lists"><th scope="col">${t((against == "actual")?then("label.calculated", "label.seats"))}</th></#if>
      <#if against == "actual"><th scope="col">${t("label.actual")}</th></#if>
      <#if against?has_content><th scope="col" class="unbroken">${t("label.change")}</th></#if>
      <#if against != "actual"><th scope="col">${t("label.votes")}</th></#if>
      <th scope="col" class="bar-column">${t("label.share")}</th>
    </tr>
  </thead>
</#macro>

<#-- The cells after a list's name. -->
<#macro cells list against bar>
  <#local open = (list.tie!"") == "open">
  <#if election.stage == "lists"><td><b class="seats-number"><@m.whole "seats" list.seats/></b><@m.flag list.tie!"" list.guaranteed/></td></#if>
  <#if against == "actual"><td>${list.actual.seats}</td><td><@change list.actual.difference open/></td></#if>
  <#if against == "previous"><td><#if list.change??><@change list.change open/><#else><@m.none/></#if></td></#if>
  <#if against != "actual"><td><#if list.counted || overview.status != "interim"><@m.whole "votes" list.votes/><#else><@m.none/></#if></td></#if>
  <td><#if list.counted><span class="pair"><@m.bar bar list.party.color/><span>${t("percent", list.share)}</span></span><#else><@m.none/></#if><#if against == "actual"><small><@m.whole "votes" list.votes/></small></#if></td>
</#macro>

<#-- A row that is no list, but without which the seats or the changes would not add up. -->
<#macro extra label against note="" seats="" changed="">
  <tr class="extra">
    <th scope="row">${label}<#if note?has_content> <small>${note}</small></#if></th>
    <td><#if seats?has_content><b class="seats-number">${seats}</b><#else><@m.none/></#if></td>
    <#if against?has_content><td><#if changed?has_content><@m.change changed/></#if></td></#if>
    <td colspan="2"></td>
  </tr>
</#macro>

<#macro source against>
  <#if against == "actual">${t("actual.note")}<#elseif against == "previous">${t("change.against", overview.previous.title)}<#if overview.previousStated> ${t("change.stated")}</#if></#if>
</#macro>
