<#import "/parts/election.ftlh" as e>
<#import "/parts/layout.ftlh" as layout>
<#import "/parts/marks.ftlh" as m>
<#import "/parts/rows.ftlh" as rows>
<#import "/parts/worked.ftlh" as worked>
<#import "/parts/why.ftlh" as why>
<#import "/parts/candidates.ftlh" as candidates>
<#assign settled = election.stage == "lists", compared = district.compared>
<@e.frame section="districts" title=district.tag.name>
  <p class="lede">
    ${t("district.seats", district.seats)}
    <#if district.strongest?has_content>
      <@rows.strongest district/>
    </#if>
  </p>
  <@rows.districtNotices district/>

  <#if district.lists?has_content>
    <@layout.table id="lists-table" caption=t("district.caption", district.tag.name) class="barred" quiet=true>
      <thead>
        <tr>
          <th scope="col">${t("label.list")}</th>
          <#if settled><th scope="col">${t("label.seats")}</th></#if>
          <#if compared><th scope="col">${t("label.change")}</th></#if>
          <th scope="col">${t("label.votes")}</th>
          <th scope="col" class="bar-column">${t("label.share")}</th>
        </tr>
      </thead>
      <tbody data-district="${district.tag.id}">
        <#list district.lists as list>
          <tr data-party="${list.party.id}">
            <th scope="row"><@m.party list.party "#list-" + list.party.slug/></th>
            <#if settled><td><b class="seats-number"><@m.whole "seats" list.seats/></b><@m.flag list.tie!"" list.guaranteed/></td></#if>
            <#if compared><td><@m.change list.change/></td></#if>
            <td><@m.whole "votes" list.votes/></td>
            <td><span class="pair"><@m.bar list.bar list.party.color/><span>${t("percent", list.share)}</span></span></td>
          </tr>
        </#list>
      </tbody>
    </@layout.table>
  </#if>
  <p class="note">
    <#if district.turnout??>${t("pair", t("label.turnout"), t("turnout.text", t("percent", district.turnout.percent), district.turnout.ballots, district.turnout.electorate))}.</#if>
    <#if compared>${t("change.against", overview.previous.title)}</#if>
    <#if site.handouts && settled><a href="handouts/district-${district.tag.slug}.pdf">${t("district.handout")}</a></#if>
  </p>

  <#list district.surprises as surprise><@why.surprise surprise/></#list>

  <#if district.lists?has_content>
    <h2>${t("district.listByList")}</h2>
    <#if district.divisor??>
      <#assign value><b data-district="${district.tag.id}"><@m.figure "district-divisor" district.divisor.value/></b></#assign>
      <#assign range><@m.leeway district.divisor/></#assign>
      <p>${t("district.divisor", value)} <#if !district.divisor.fixed>${t("range.sentence", range)}</#if></p>
      <@worked.key/>
    </#if>
    <div class="lists">
      <#list district.lists as list>
        <section id="list-${list.party.slug}">
          <h3><@m.party list.party/><#if settled> <span>${t("count.seats", list.seats)}</span></#if></h3>
          <@worked.explained list/>
          <@why.listMargins list/>
          <#if list.candidates?has_content><@candidates.ranked list/></#if>
        </section>
      </#list>
    </div>
    <#if election.closest??><p class="note">${t("margin.note", "margins.html")}</p></#if>
  </#if>
</@e.frame>
