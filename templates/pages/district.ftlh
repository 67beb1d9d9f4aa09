<#import "/parts/election.ftlh" as e>
<#import "/parts/layout.ftlh" as layout>
<#import "/parts/count.ftlh" as count>
<#import "/parts/lists.ftlh" as lists>
<#import "/parts/marks.ftlh" as m>
<#import "/parts/calculation/method.ftlh" as method>
<#import "/parts/origins.ftlh" as from>
<#import "/parts/places.ftlh" as municipalities>
<#import "/parts/rows.ftlh" as rows>
<#import "/parts/term.ftlh" as terms>
<#import "/parts/calculation/worked.ftlh" as worked>
<#import "/parts/explanations/margins.ftlh" as closeness>
<#import "/parts/explanations/why.ftlh" as why>
<#import "/parts/candidates.ftlh" as candidates>
<#assign settled = election.stage == "lists", against = lists.against(district.lists, district.compared)>
<@e.frame section="districts" title=district.tag.name>
  <@terms.changedSince/>
  <p class="lede">
    ${t("district.seats", district.seats)}
    <#if district.strongest?has_content>
      <@rows.strongest district/>
    </#if>
  </p>
  <@rows.districtNotices district/>

  <#if district.lists?has_content>
    <@layout.table id="lists-table" caption=t("district.caption", district.tag.name) class="barred" quiet=true>
      <@lists.head t("label.list") against/>
      <tbody data-district="${district.tag.id}">
        <#list district.lists as list>
          <tr data-party="${list.party.id}">
            <th scope="row"><@m.party list.party "#list-" + list.party.slug/></th>
            <@lists.cells list against list.bar/>
          </tr>
        </#list>
        <#if district.open gt 0><@lists.extra label=count.tiedSeats() against=against seats=district.open/></#if>
        <#if against == "previous">
          <#list district.departed as loss><@lists.extra label=loss.of.label against=against note=t("list.absent") changed=loss.seats/></#list>
        </#if>
      </tbody>
    </@layout.table>
  </#if>
  <p class="note">
    <#if district.turnout??>${t("pair", t("label.turnout"), t("turnout.text", t("percent", district.turnout.percent), district.turnout.ballots, district.turnout.electorate))}.</#if>
    <@lists.source against/>
    <#if against == "previous" && district.formerSeats??>${t("change.formerSeats", district.formerSeats)}</#if>
  </p>
  <p class="note">
    <#if calculator??><a href="${calculator}?district=${district.tag.id?url}">${t("calculator.fromDistrict")}</a><br></#if>
    <#if site.handouts && settled><a href="handouts/district-${district.tag.slug}.pdf">${t("district.handout")}</a></#if>
  </p>

  <@municipalities.inDistrict district/>

  <#list district.surprises as surprise><@why.surprise surprise/></#list>

  <#if district.lists?has_content>
    <h2>${t(settled?then("district.listByList", "district.lists"))}</h2>
    <#if election.oneDistrict>
      <#if election.divisor??><p><@method.oneDivisor/></p></#if>
    <#elseif district.divisor??>
      <#assign value><b data-district="${district.tag.id}"><@m.figure "district-divisor" district.divisor.value/></b></#assign>
      <#assign range><@m.leeway district.divisor/></#assign>
      <p>${t("district.divisor", value)} <#if !district.divisor.fixed>${t("range.sentence", range)}</#if></p>
      <@worked.key/>
    </#if>
    <#if !settled><p>${t("list.unsettled")}</p></#if>
    <@from.key district/>
    <div class="lists">
      <#list district.lists as list>
        <section id="list-${list.party.slug}">
          <h3><@m.party list.party/><@lists.seatsInHeading list/></h3>
          <@from.ofList list/>
          <#if settled><@method.ofList list/></#if>
          <@closeness.ofList list/>
          <#if list.candidates?has_content><@candidates.ranked list/></#if>
        </section>
      </#list>
    </div>
    <#if election.closest??><p class="note">${t("margin.note", "margins.html")}</p></#if>
  </#if>
  <@from.inDistrict district/>
</@e.frame>
