<#-- Margins as sentences. Each opens to show all that would change. -->
<#import "why-ranges.ftlh" as ranges>

<#function names tags><#return series(tags?map(tag -> tag.label))></#function>

<#function votes margin>
  <#return (margin.ballots??)?then(t("margin.votesAndBallots", margin.votes, margin.ballots), t("count.votes", margin.votes))>
</#function>

<#macro sentences margin>
  <#local count><b>${t(margin.added?then("margin.more", "margin.fewer"), margin.votes)}</b></#local>
  <#local effect = margin.effect, key = "margin.effect." + effect.case>
  ${t("margin." + margin.goal + "." + margin.outcome, count, margin.party.label, ranges.seats(margin.after), ranges.seats(margin.before), margin.district.label)}<#lt>
  <#switch effect.case>
    <#on "moves_here", "moves_away">${t(key, effect.seats, names(effect.rivals), names(effect.elsewhere), margin.party.label)}<#lt>
    <#on "total_rises", "total_falls">${t(key, effect.total, names(effect.rivals))}<#lt>
    <#on "taken_from", "lost_to">${t(key, effect.seats, names(effect.rivals))}<#lt>
    <#on "total_stays">${t(key, effect.total)}<#lt>
    <#on "total_with_tie">${t(key, ranges.seats(effect.total))}<#lt>
  </#switch>
  <#if margin.reaching?has_content>${t("margin.reaching", names(margin.reaching), margin.reaching?size)} </#if><#t>
  <#if margin.missing?has_content>${t("margin.missing", names(margin.missing), margin.missing?size)} </#if><#t>
  <#if margin.byLot>${t("margin.byLot")}</#if><#t>
</#macro>

<#macro step each>
  <#switch each.case>
    <#on "seats_pass">
      ${t("pair", each.district.label, t((each.seats == 1)?then("margin.step.one", "margin.step.several"), each.from.label, each.to.label, each.seats))}<#t>
    <#on "lists_change">
      <#local what>
        <#list each.lists as list>${t("margin.step.list", list.party.label, ranges.seats(list.after), ranges.seats(list.before))} </#list><#t>
        <#if each.byLot>${t("margin.step.byLot")}</#if><#t>
      </#local>
      ${t("pair", each.district.label, what)}<#t>
  </#switch>
</#macro>

<#function caption margin>
  <#if margin.goal == "list"><#return t(margin.added?then("margin.gain", "margin.lose"), margin.votes)></#if>
  <#local keys = (margin.goal == "party")?then(["party.margin.gain", "party.margin.lose"], ["party.margin.quorumShort", "party.margin.quorumSpare"])>
  <#return t(keys[margin.added?then(0, 1)], votes(margin), margin.district.label)>
</#function>

<#macro one margin>
  <details class="margin"><summary><@sentences margin/></summary><#t>
    <p>${caption(margin)}</p><#t>
    <#list margin.steps><ol><#items as each><li><@step each/></li></#items></ol><#else><p>${t(margin.apportioned?then("margin.noChange", "margin.noResult"))}</p></#list><#t>
    <#if calculator??><p><a href="calculator.html?district=${margin.district.id?url("UTF-8")}&amp;party=${margin.party.id?url("UTF-8")}&amp;votes=${margin.listVotes?c}">${t("margin.try")}</a></p></#if><#t>
  </details><#lt>
</#macro>

<#macro ofList list>
  <#if list.toGain?? || list.toLose??>
    <div class="margins">
      <#if list.toGain??><@one list.toGain/></#if>
      <#if list.toLose??><@one list.toLose/></#if>
    </div>
  </#if>
</#macro>

<#macro ofParty party>
  <#list party.margins>
    <h2>${t("margins.title")}</h2>
    <div class="margins margins-large">
      <#items as margin><@one margin/></#items>
    </div>
  </#list>
</#macro>

<#function listName margin><#return t("list.name", margin.party.label, margin.district.label)></#function>

<#function closest margin><#return t(margin.added?then("overview.card.margins", "margins.closestLoss"), listName(margin), margin.votes)></#function>

<#-- The overview's card. -->
<#macro card>
  <#if (margins.closest)??>
    <li><h3><a href="margins.html">${t("margins.title")}</a></h3><p>${closest(margins.closest)}</p></li>
  </#if>
</#macro>
