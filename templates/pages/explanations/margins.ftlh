<#import "/parts/election.ftlh" as e>
<#import "/parts/layout.ftlh" as layout>
<#import "/parts/explanations/margins.ftlh" as closeness>
<#import "/parts/marks.ftlh" as m>
<@e.frame section="why" title=t("margins.title") styles=["explanations.css"]>
  <#if margins??>
    <#if margins.closest??><p class="lede">${closeness.closest(margins.closest)}</p></#if>
    <div class="prose">
      ${prose("why", "margins")}
      <#if !election.oneDistrict>${prose("why", "linked")}</#if>
      <#if election.rules.support != "votes">${prose("why", "ballots")}</#if>
    </div>

    <#if margins.closest??>
      <h2>${t("margins.closest")}</h2>
      <div class="columns">
        <@ranking t("margins.lacked"), margins.nearlyWon/>
        <@ranking t("margins.spare"), margins.nearlyLost/>
      </div>
      <#if !election.oneDistrict><p class="note">${t("margins.everyList", "districts.html")}</p></#if>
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
              <@cell party.toGain!""/>
              <@cell party.toLose!""/>
              <#if margins.quorum><@cell party.toQuorum!""/></#if>
            </tr>
          </#list>
        </tbody>
      </@layout.table>
      <#if margins.gaps><p class="note">${t("margins.parties.none")}</p></#if>
    </#if>
  <#else>
    <@e.missing "margins"/>
  </#if>
  <@e.onward "comparison"/>
</@e.frame>

<#macro ranking title all>
  <#list all>
    <section>
      <h3>${title}</h3>
      <ol class="nearest">
        <#items as margin>
          <li>
            <p><span class="party"><@m.dot margin.party.color/><a href="${margin.district.href}#list-${margin.party.slug}">${closeness.listName(margin)}</a></span><#if margin.ballots??> <span class="note">${t("margin.ballots", margin.ballots)}</span></#if></p>
            <@closeness.one margin/>
          </li>
        </#items>
      </ol>
    </section>
  </#list>
</#macro>

<#macro cell margin>
  <td><#if margin?has_content>${margin.added?then("+", "−")}${margin.votes}<#if !election.oneDistrict><small>${margin.district.label}</small></#if><#else><@m.none/></#if></td>
</#macro>
