<#import "/parts/election.ftlh" as e>
<#import "/parts/layout.ftlh" as layout>
<#import "/parts/marks.ftlh" as m>
<#import "/parts/rows.ftlh" as rows>
<#import "/parts/worked.ftlh" as worked>
<#import "/parts/rules.ftlh" as rules>
<#assign support = election.rules.support, quorum = election.rules.quorum>
<@e.frame section="calculation" title=t("superapportionment.title")>
  <#if election.seatsGiven>
    <p class="lede">${t("rules.seatsGiven")}</p>
    <ul>
      <#list election.parties as party>
        <li data-party="${party.tag.id}"><@m.party party.tag/><#if election.stage != "votes"> <b><@m.whole "party-seats" party.seats/></b></#if></li>
      </#list>
    </ul>
  <#elseif election.divisor??>
    <#assign divisor><b><@m.figure "divisor" election.divisor.value/></b></#assign>
    <#assign range><@m.leeway election.divisor/></#assign>
    <p class="lede">${t("super.lede", divisor, election.size)}</p>
    <p>${t("rules.rounding." + election.rules.superRounding)} <#if !election.divisor.fixed>${t("super.range", range)}</#if></p>
    <@layout.table id="super-table" caption=t("superapportionment.title") class="sums" quiet=true>
      <thead><tr><th scope="col">${t("label.party")}</th><th scope="col" class="text">${t("super.sum")}</th></tr></thead>
      <tbody>
        <#list election.parties?filter(party -> party.worked??) as party>
          <tr>
            <th scope="row"><@m.party party.tag/></th>
            <td class="text"><div class="sum-row"><p><@worked.party party/></p><@worked.line party.worked/><p class="note"><@worked.sentence party.worked/></p></div></td>
          </tr>
        </#list>
      </tbody>
      <tfoot><tr><th scope="row">${t("label.total")}</th><td class="text"><b>${t("count.seats", election.size)}</b></td></tr></tfoot>
    </@layout.table>
  <#else>
    <@e.missing/>
  </#if>

  <#if quorum.district?? || quorum.total??>
    <h2 id="quorum">${t("quorum.title")}</h2>
    <p><@rules.quorum/></p>
    <@layout.table id="quorum-table" caption=t("quorum.title") quiet=true>
      <thead>
        <@rows.quorumHead/>
      </thead>
      <tbody>
        <#list election.parties as party>
          <@rows.quorum party/>
        </#list>
      </tbody>
    </@layout.table>
  </#if>

  <#if !election.seatsGiven>
    <h2 id="support">${t("support.title")}</h2>
    <p>${t("rules.support." + support)}<#if support == "exact"> ${t("support.shownRounded")}</#if></p>
    <@layout.matrix "support-table", election.parties?size, 6, 14>
      <table class="matrix supports">
        <caption id="support-table" class="hidden">${t("support.title")}</caption>
        <thead>
          <tr><th scope="col">${t("label.district")}</th><#list election.parties as party><th scope="col"><@m.party party.tag/></th></#list></tr>
        </thead>
        <tbody>
          <#list election.districts as district>
            <tr data-district="${district.tag.id}">
              <th scope="row"><@m.link district.tag/></th>
              <#list election.parties as party>
                <#assign list = district.row[party?index]!"">
                <#if !list?has_content || (support != "votes" && !list.support??)><td><@m.none/></td><#t>
                <#elseif support == "votes"><td data-party="${party.tag.id}"><@m.whole "votes" list.votes/></td><#t>
                <#else><td><@worked.support list/></td><#t>
                </#if>
              </#list>
            </tr>
          </#list>
        </tbody>
        <tfoot>
          <tr class="divisors">
            <th scope="row">${t("label.support")}</th>
            <#list election.parties as party><td data-party="${party.tag.id}"><@m.figure "support" party.support/></td></#list>
          </tr>
        </tfoot>
      </table>
    </@layout.matrix>
  </#if>
  <@e.onward "subapportionment"/>
</@e.frame>
