<#import "/parts/election.ftlh" as e>
<#import "/parts/history/history.ftlh" as history>
<#import "/parts/layout.ftlh" as layout>
<#import "/parts/count.ftlh" as count>
<#import "/parts/lists.ftlh" as lists>
<#import "/parts/rules.ftlh" as rules>
<#import "/parts/marks.ftlh" as m>
<#import "/parts/places.ftlh" as municipalities>
<#import "/parts/calculation/worked.ftlh" as worked>
<#import "/parts/explanations/margins.ftlh" as closeness>
<#import "/parts/charts.ftlh" as charts>
<#import "/parts/candidates.ftlh" as candidates>
<#assign settled = election.stage == "lists", label = party.tag.label, change = party.standing.change!"">
<#assign against = lists.against(party.lists, party.compared), open = (party.tie!"") == "open">
<#assign title>${party.tag.name}<#if !party.tag.name?contains(label)> (${label})</#if></#assign>
<@e.frame section="result" title=title>
  <p class="lede">
    <#assign share = t("percent", party.standing.voterShare)>
    <#switch party.outcome>
      <#on "no_votes_yet">${t("party.noVotes")}
      <#on "only_votes">${t("party.voters", share)}
      <#on "missed_quorum">${t("party.excluded", share)}
      <#on "below_quorum_so_far">${t("party.excluded.soFar", share)}
      <#on "not_competing">${t("party.notCompeting", share)}
      <#on "seats">
        ${t(count.inTense(overview.tense, "party.result", "party.result.soFar", "party.result.would"), party.seats, election.size, share)}
        <#if open>${t((overview.status == "interim")?then("party.tied.soFar", "party.tied"))}</#if>
    </#switch>
  </p>
  <#if party.standing.range??>
    <#assign bounds = party.standing.range>
    <p>
      <#if bounds.atLeast == bounds.atMost>${t("certain.party.exactly", bounds.atLeast)}
      <#elseif bounds.atLeast == 0>${t("certain.party.atMost", bounds.atMost)}
      <#else>${t("certain.party", bounds.atLeast, bounds.atMost)}
      </#if>
    </p>
  </#if>
  <#if party.standing.excluded>
    <#assign hurdles = election.rules.quorum>
    <p>
      <@rules.quorum/>${" "}
      <#if party.quorum.districtShare??>${t(election.oneDistrict?then("party.share.votes", "party.share.district"), t("percent", party.quorum.districtShare), party.quorum.bestDistrict.label)}</#if>
      <#if party.quorum.totalShare??>${t((election.rules.support == "votes" || hurdles.base == "votes")?then("party.share.votes", "party.share.support"), t("percent", party.quorum.totalShare))}</#if>
    </p>
  <#elseif party.verdict == "exempt">
    <p>${t("party.exempt")}</p>
  </#if>
  <#if party.actual??>
    <#assign difference><@lists.change party.actual.difference open/></#assign>
    <p>${t("party.actual", party.actual.seats, difference)}</p>
  </#if>
  <#if party.standing.other gt 0><p>${t("party.other", party.standing.other)}</p></#if>
  <#if change?has_content>
    <#assign seats><@lists.change change.seats open/></#assign>
    <p>
      <#if change.newcomer>${t("party.newcomer", overview.previous.title)}
      <#elseif overview.status == "interim">${t("party.change.seats", overview.previous.title, seats)}
      <#else>${t("party.change", overview.previous.title, seats, change.voterShare)}
      </#if>
      <#if change.formerly?has_content>(${t("change.formerly", series(change.formerly))})</#if>
    </p>
  </#if>

  <#if election.map??><@charts.map party/></#if>
  <#if party.lists?has_content>
    <@layout.table id="lists-table" caption=t("party.caption", label) class="barred" quiet=true>
      <@lists.head t("label.district") against/>
      <tbody data-party="${party.tag.id}">
        <#list party.lists as list>
          <tr data-district="${list.district.id}">
            <th scope="row"><a href="${party.inFull?then("#list-" + list.district.slug, list.href)}">${list.district.label}</a></th>
            <@lists.cells list against list.partyBar/>
          </tr>
        </#list>
        <#if against == "previous">
          <#list party.withdrawn as loss><@lists.extra label=loss.of.label against=against note=t("list.absent") changed=loss.seats/></#list>
          <#if party.changeElsewhere != 0><@lists.extra label=t("change.elsewhere") against=against changed=party.changeElsewhere/></#if>
        </#if>
      </tbody>
    </@layout.table>
    <#if against?has_content><p class="note"><@lists.source against/><#if against == "previous" && party.changeElsewhere != 0> ${t("change.elsewhere.note")}</#if></p></#if>
  </#if>
  <@municipalities.ofParty party/>
  <@history.ofParty party/>

  <#if party.worked??>
    <h2>${t("party.total")}</h2>
    <p><#if election.oneDistrict>${t("party.total.text.one", "method.html")}<#else>${t("party.total.text", "superapportionment.html")}</#if></p>
    <p><@worked.party party/></p>
    <@worked.line party.worked/>
    <p><@worked.sentence party.worked/></p>
  </#if>

  <@closeness.ofParty party/>

  <#if party.lists?has_content && party.inFull>
    <h2>${t((settled && !election.oneDistrict)?then("party.districtByDistrict", "district.lists"))}</h2>
    <#if party.divisor?? && !election.oneDistrict>
      <#assign value><b data-party="${party.tag.id}"><@m.figure "party-divisor" party.divisor.value/></b></#assign>
      <#assign range><@m.leeway party.divisor/></#assign>
      <p>${t("party.divisor", value)} <#if !party.divisor.fixed>${t("range.sentence", range)}</#if></p>
      <@worked.key/>
    </#if>
    <#if !settled><p>${t("list.unsettled")}</p></#if>
    <div class="lists">
      <#list party.lists as list>
        <section id="list-${list.district.slug}">
          <h3><a href="${list.href}">${list.district.name}</a><@lists.seatsInHeading list/></h3>
          <#if settled && !election.oneDistrict><@worked.explained list/></#if>
          <#if list.candidates?has_content><@candidates.ranked list/></#if>
        </section>
      </#list>
    </div>
  </#if>
</@e.frame>
