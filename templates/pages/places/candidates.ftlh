<#import "/parts/election.ftlh" as e>
<#import "/parts/count.ftlh" as count>
<#import "/parts/layout.ftlh" as layout>
<#import "/parts/marks.ftlh" as m>
<#import "/parts/search.ftlh" as search>
<#assign when = count.inTense(overview.tense, "final", "soFar", "would")>

<#macro details person>
  <#local facts = [person.incumbent!false]?filter(is -> is)?map(is -> t("candidateList.incumbent"))
      + person.birthYear???then([t("candidateList.born", person.birthYear?c)], [])
      + [person.occupation!"", person.residence!""]?filter(text -> text?has_content)>
  <#list facts><small><#items as fact>${fact}<#sep>, </#items></small></#list><#t>
</#macro>

<#-- Those without a figure sort after those with one, or for a list that is elected whole, before. -->
<#macro distance of>
  <#switch of.case>
    <#on "ahead"><td data-value="${of.votes?c}.5"><b>${t("candidateList.elected." + when)}</b><small><#if of.votes == 0>${t("candidateList.level")}<#else>${t("candidateList.ahead", of.votes)}</#if></small></td><#t>
    <#on "all_elected"><td data-value="Infinity"><b>${t("candidateList.elected." + when)}</b></td><#t>
    <#on "awaits_lot"><td data-value="0.25"><span class="flag">${t((when == "soFar")?then("candidate.tiedSoFar", "candidate.undecided"))}</span></td><#t>
    <#on "behind"><td data-value="-${of.votes?c}">${t("candidateList.notElected." + when)}<small><#if of.votes == 0>${t("candidateList.level")}<#else>${t("candidateList.behind", of.votes)}</#if></small></td><#t>
    <#on "list_without_seat"><td>${t("candidateList.notElected." + when)}<small><#if of.votes??>${t("candidateList.listShort", of.votes)}<#else>${t("candidateList.listWithoutSeat")}</#if></small></td><#t>
    <#on "list_awaits_lot"><td>${t("candidateList.notElected." + when)}<small>${t((when == "soFar")?then("candidateList.listTiedSoFar", "candidateList.listAwaitsLot"))}</small></td><#t>
  </#switch>
</#macro>

<@e.frame section="members" title=t("candidateList.title") styles=["places.css"] scripts=["search.js", "sort.js"]>
  <p>${t("candidateList.count", candidateCount)} ${t(settled?then("candidateList.text", "candidateList.unsettled"))}</p>
  <#if pages?size gt 1>
    <nav class="steps" aria-label="${t("candidateList.pages")}">
      <#list pages as each><a href="${each}"<#if each == href> aria-current="page"</#if>>${each?counter}</a></#list>
    </nav>
  </#if>
  <@search.filter "candidates-table" t("candidateList.filter")/>
  <@layout.table id="candidates-table" caption=t("candidateList.title") class="listing" quiet=true>
    <thead>
      <tr>
        <th scope="col" data-sort="text">${t("label.name")}</th>
        <th scope="col" data-sort="text" class="text wide-only">${t("label.party")}</th>
        <th scope="col" data-sort="text" class="text wide-only">${t("label.district")}</th>
        <th scope="col" data-sort="down">${t("label.candidateVotes")}</th>
        <th scope="col" data-sort="up">${t("label.rank")}</th>
        <#if settled><th scope="col" data-sort="down">${t("candidateList.outcome")}</th></#if>
      </tr>
    </thead>
    <tbody>
      <#list entries as each>
        <tr id="${each.anchor}"><th scope="row">${each.person.name} <small class="narrow-only"><a href="${each.listHref}">${each.party.label}, ${each.district.name}</a></small><@details each.person/></th><#t>
        <td class="text wide-only"><@m.party each.party ""/></td><td class="text wide-only"><a href="${each.listHref}">${each.district.name}</a></td><#t>
        <#if each.counted><td data-value="${each.person.votes?c}">${each.person.votes}</td><td data-value="${each.rank?c}">${each.rank}</td><#else><td><small>${t("progress.uncounted")}</small></td><td><@m.none/></td></#if><#t>
        <#if settled><@distance each.distance/></#if></tr><#lt>
      </#list>
    </tbody>
  </@layout.table>
</@e.frame>
