<#-- The rows and sentences about members through the term, for pages and handouts. -->
<#import "marks.ftlh" as m>

<#macro partyCell party=""><td class="text"><#if party?has_content><@m.party party ""/><#else>${t("term.noParty")}</#if></td></#macro>

<#-- The cells of a seat: who holds it, for which party, and where. -->
<#macro seatCells seat>
  <th scope="row">
    <#switch seat.holder.case>
      <#on "held">
        <#local member = seat.holder.member>
        ${member.name}<#if member.since??><small>${t("term.origin." + member.origin, member.since)}</small></#if>
      <#on "vacant"><span class="flag">${t("members.vacant")}</span>
      <#on "awaits_lot">${t("term.lotAmong", series(seat.holder.names))}
    </#switch>
  </th>
  <@partyCell seat.party!""/>
  <td class="text">${seat.place}</td>
</#macro>

<#-- Further rows for the table of the elected. -->
<#macro otherMembers>
  <#list term.otherMembers as seat><tr><@seatCells seat/><td><@m.none/></td></tr></#list>
</#macro>

<#macro event change>
  <#local party = (change.party.label)!t("term.noParty")>
  <#local who>${change.name} (${party}<#if change.district??>, ${change.district}</#if>)</#local>
  ${t("term.event." + change.event, who)}
  <#switch change.effect.case>
    <#on "moved_up">${t("term.effect.movedUp", series(change.effect.names), change.effect.names?size)}
    <#on "awaits_lot">${t("term.effect.awaitsLot", series(change.effect.names))}
    <#on "left_vacant">${t("term.effect.leftVacant")}
    <#on "passed_over">${t("term.effect.passedOver")}
    <#on "changed_party">${t("term.effect.changedParty", (change.to.label)!t("term.noParty"))}
    <#on "filled_vacancy">
  </#switch>
</#macro>

<#-- For a page that shows the elected: says that they are not all the members of today. -->
<#macro changedSince>
  <#if term.history?has_content><p class="notice">${t("term.changedSince", "members-today.html", term.history?size)}</p></#if>
</#macro>
