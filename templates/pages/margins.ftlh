<#import "/parts/election.ftlh" as e>
<#import "/parts/layout.ftlh" as layout>
<#import "/parts/marks.ftlh" as m>
<#import "/parts/why.ftlh" as why>
<@e.frame section="why" title=t("margins.title")>
  <#if election.closest??>
    <#if election.closest?has_content>
      <#assign first = election.closest[0]>
      <p class="lede">${t("overview.card.margins", t("list.name", first.party.label, first.district.name), first.toGain.votes)}</p>
    </#if>
    <div class="prose">${prose("why", "margins")}<#if election.rules.support != "votes">${prose("why", "ballots")}</#if></div>

    <#if election.closest?has_content>
      <h2>${t("margins.closest")}</h2>
      <@layout.table id="closest-table" caption=t("margins.closest") quiet=true>
        <thead><tr><th scope="col">${t("label.list")}</th><th scope="col">${t("margins.lacked")}</th></tr></thead>
        <tbody>
          <#list election.closest as list>
            <tr>
              <th scope="row"><span class="party"><@m.dot list.party.color/><a href="${list.href}">${t("list.name", list.party.label, list.district.name)}</a></span><small><@why.shifts list.toGain/></small></th>
              <td><b>${list.toGain.votes}</b><#if list.toGain.ballots??><small>${t("margin.ballots", list.toGain.ballots)}</small></#if></td>
            </tr>
          </#list>
        </tbody>
      </@layout.table>
      <p class="note">${t("margins.everyList", "districts.html")}</p>
    </#if>

    <#if !election.seatsGiven>
      <h2>${t("margins.parties")}</h2>
      <p>${t("margins.parties.text")}</p>
      <@layout.table id="parties-table" caption=t("margins.parties") quiet=true>
        <thead>
          <tr><th scope="col">${t("label.party")}</th><th scope="col">${t("margins.toGain")}</th><th scope="col">${t("margins.toLose")}</th><#if margins.quorum><th scope="col">${t("margins.toQuorum")}</th></#if></tr>
        </thead>
        <tbody>
          <#list election.parties as party>
            <tr>
              <th scope="row"><@m.party party.tag/></th>
              <@margin party.toGain!"" "+"/>
              <@margin party.toLose!"" "−"/>
              <#if margins.quorum><@margin party.toQuorum!"" party.eligible?then("−", "+")/></#if>
            </tr>
          </#list>
        </tbody>
      </@layout.table>
      <#if margins.gaps>
        <p class="note">${t("margins.parties.none")}</p>
      </#if>
    </#if>
  <#else>
    <@e.missing "margins"/>
  </#if>
  <@e.onward "comparison"/>
</@e.frame>

<#macro margin value sign>
  <td><#if value?has_content>${sign}${value.votes}<small>${value.district.name}</small><#else><@m.none/></#if></td>
</#macro>
