<#import "/parts/election.ftlh" as e>
<#import "/parts/layout.ftlh" as layout>
<#import "/parts/marks.ftlh" as m>
<#import "/parts/worked.ftlh" as worked>
<#import "/parts/why.ftlh" as why>
<#import "/parts/charts.ftlh" as charts>
<#import "/parts/candidates.ftlh" as candidates>
<#assign settled = election.stage == "lists", label = party.tag.label, change = party.standing.change!"">
<#assign compared = party.compared>
<#assign title>${party.tag.name}<#if party.tag.name != label && !party.tag.name?contains(label)> (${label})</#if></#assign>
<@e.frame section="result" title=title>
  <p class="lede">
    <#assign share = t("percent", party.standing.voterShare)>
    <#if election.stage == "votes">${t("party.voters", share)}
    <#elseif !party.eligible>${t("party.excluded", share)}
    <#else>${t("party.result", party.seats, election.size, share)}<#if (party.tie!"") == "open"> ${t("party.tied")}</#if>
    </#if>
  </p>
  <#if party.standing.other gt 0><p>${t("party.other", party.standing.other)}</p></#if>
  <#if change?has_content>
    <#assign seats><@m.change change.seats/></#assign>
    <p>
      <#if change.newcomer>${t("party.newcomer", overview.previous.title)}<#else>${t("party.change", overview.previous.title, seats, change.voterShare)}</#if>
      <#if change.formerly?has_content>(${t("change.formerly", series(change.formerly))})</#if>
    </p>
  </#if>

  <#if election.map??><@charts.map party/></#if>
  <#if party.lists?has_content>
    <@layout.table id="lists-table" caption=t("party.caption", label) class="barred" quiet=true>
      <thead>
        <tr>
          <th scope="col">${t("label.district")}</th>
          <#if settled><th scope="col">${t("label.seats")}</th></#if>
          <#if compared><th scope="col">${t("label.change")}</th></#if>
          <th scope="col">${t("label.votes")}</th>
          <th scope="col" class="bar-column">${t("label.share")}</th>
        </tr>
      </thead>
      <tbody data-party="${party.tag.id}">
        <#list party.lists as list>
          <tr data-district="${list.district.id}">
            <th scope="row"><a href="#list-${list.district.slug}">${list.district.name}</a></th>
            <#if settled><td><b class="seats-number"><@m.whole "seats" list.seats/></b><@m.flag list.tie!"" list.guaranteed/></td></#if>
            <#if compared><td><#if list.change??><@m.change list.change/><#else><@m.none/></#if></td></#if>
            <td><@m.whole "votes" list.votes/></td>
            <td><span class="pair"><@m.bar list.partyBar party.tag.color/><span>${t("percent", list.share)}</span></span></td>
          </tr>
        </#list>
      </tbody>
    </@layout.table>
  </#if>

  <#if party.worked??>
    <h2>${t("party.total")}</h2>
    <p>${t("party.total.text", "superapportionment.html")}</p>
    <p><@worked.party party/></p>
    <@worked.line party.worked/>
    <p><@worked.sentence party.worked/></p>
  </#if>

  <#if party.toGain?? || party.toLose?? || party.toQuorum??>
    <h2>${t("margins.title")}</h2>
    <dl class="margins margins-large">
      <#if party.toGain??><dt>${t("party.margin.gain", why.votes(party.toGain), party.toGain.district.name)}</dt><dd><@why.shifts party.toGain/></dd></#if>
      <#if party.toLose??><dt>${t("party.margin.lose", why.votes(party.toLose), party.toLose.district.name)}</dt><dd><@why.shifts party.toLose/></dd></#if>
      <#if party.toQuorum??>
        <dt>${party.eligible?then(t("party.margin.quorumSpare", why.votes(party.toQuorum), party.toQuorum.district.name), t("party.margin.quorumShort", why.votes(party.toQuorum), party.toQuorum.district.name))}</dt>
        <dd><@why.shifts party.toQuorum/></dd>
      </#if>
    </dl>
  </#if>

  <#if party.lists?has_content>
    <h2>${t("party.districtByDistrict")}</h2>
    <#if party.divisor??>
      <#assign value><b data-party="${party.tag.id}"><@m.figure "party-divisor" party.divisor.value/></b></#assign>
      <#assign range><@m.leeway party.divisor/></#assign>
      <p>${t("party.divisor", value)} <#if !party.divisor.fixed>${t("range.sentence", range)}</#if></p>
      <@worked.key/>
    </#if>
    <div class="lists">
      <#list party.lists as list>
        <section id="list-${list.district.slug}">
          <h3><a href="${list.href}">${list.district.name}</a><#if settled> <span>${t("count.seats", list.seats)}</span></#if></h3>
          <@worked.explained list/>
          <#if list.candidates?has_content><@candidates.ranked list/></#if>
        </section>
      </#list>
    </div>
  </#if>
</@e.frame>
