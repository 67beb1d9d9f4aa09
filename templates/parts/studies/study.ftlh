<#-- A study's calculated seats beside the actual ones. -->
<#import "/parts/layout.ftlh" as layout>
<#import "/parts/marks.ftlh" as m>
<#import "/parts/seating.ftlh" as seating>
<#import "/parts/explanations/why-ranges.ftlh" as ranges>

<#macro headline>
  <#local it = study.headline, key = "study.headline." + it.case>
  <#switch it.case>
    <#on "seats_change_party">${t(key, it.seats, it.size)}<#t>
    <#on "same_totals">${t(key)}<#t>
    <#on "other_size">${t(key, it.calculated, it.actual)}<#t>
  </#switch>
</#macro>

<#function held party>
  <#local same = party.calculated == party.actual && study.calculated.size == study.actual.size>
  <#return t(same?then("study.held.same", "study.held"), party.calculated, study.calculated.size, party.actual, study.actual.size)>
</#function>

<#macro majority>
  <#local it = study.majority, key = "study.majority." + it.case>
  <#switch it.case>
    <#on "none_in_either">${t(key)}<#t>
    <#on "majority_kept", "majority_won">${t(key, it.holder.party.label, held(it.holder))}<#t>
    <#on "majority_lost">${t(key, it.former.party.label, held(it.former))}<#t>
    <#on "majority_passes">${t(key, it.former.party.label, it.holder.party.label, held(it.holder))}<#t>
  </#switch>
</#macro>

<#function withChange each>
  <#local change><@m.signed each.difference/></#local>
  <#return t("study.withChange", each.party.label, change)>
</#function>

<#macro gainsAndLosses>
  <#if study.gaining?has_content>${t("study.gaining", series(study.gaining?map(withChange)))} </#if><#t>
  <#if study.losing?has_content>${t("study.losing", series(study.losing?map(withChange)))}</#if><#t>
</#macro>

<#-- Plain paragraphs, which also suit a handout. -->
<#macro summary>
  <p><@headline/> <@majority/></p>
  <#if study.changed?has_content><p><@gainsAndLosses/></p></#if>
  <p class="note">${t("actual.note")}</p>
</#macro>

<#macro chambers>
  <div class="chambers">
    <div><p>${t("study.actual")}</p><@seating.figure study.actualSeating true t("study.actual"); group>${group.party.label}</@seating.figure></div>
    <div><p>${t("study.calculated")}</p><@seating.figure study.calculatedSeating true t("study.calculated"); group>${group.party.label}</@seating.figure></div>
  </div>
</#macro>

<#macro changes rows linked=true>
  <@layout.table id="study-changes" caption=t("study.changes") class="study-changes" quiet=true>
    <thead>
      <tr><th scope="col">${t("label.party")}</th><th scope="col">${t("label.actual")}</th><th scope="col">${t("label.calculated")}</th><th scope="col">${t("label.change")}</th></tr>
    </thead>
    <tbody>
      <#list rows as each>
        <tr>
          <th scope="row"><@m.party each.party linked?then(each.party.href, "")/></th>
          <td>${each.actual}</td>
          <td><b>${each.calculated}</b></td>
          <td><span class="pair"><svg class="bar" aria-hidden="true"><@changeBar each/></svg><@m.change each.difference/></span></td>
        </tr>
      </#list>
    </tbody>
  </@layout.table>
</#macro>

<#macro changeBar each><rect x="${each.barStart}%" width="${each.bar}%" height="100%" fill="${each.party.color}"/><line x1="50%" x2="50%" y2="100%" stroke="#7c8594"/></#macro>

<#macro barParts parts>
  <#list parts as part><rect x="${part.start}%" width="${part.width}%" height="100%" fill="${part.party.color}" stroke="#ffffff"><title>${t("pair", part.party.label, part.seats)}</title></rect></#list><#t>
</#macro>

<#-- A district's gains and losses as plain text. -->
<#macro differences district>
  <#list district.differences as each>
    <#local low><@m.signed each.least/></#local>
    <#local high><@m.signed each.most/></#local>
    ${each.party.label} ${(each.least == each.most)?then(low, t(ranges.joining(each.least, each.most), low, high))}<#sep>, </#sep><#t>
  <#else>
    ${t("study.unchanged")}<#t>
  </#list>
</#macro>

<#macro districts linked=true>
  <p class="note">${t("study.districts.key")}<#if study.tied> ${t("comparison.ranges")}</#if></p>
  <p class="legend"><#list study.parties as each><@m.party each.party ""/></#list></p>
  <ul class="study-districts">
    <#list study.districts as each>
      <li>
        <b><#if linked><@m.link each.district/><#else>${each.district.label}</#if></b>
        <span><@differences each/></span>
        <svg class="bar" aria-hidden="true"><@barParts each.actual/></svg>
        <svg class="bar" aria-hidden="true"><@barParts each.calculated/></svg>
      </li>
    </#list>
  </ul>
</#macro>

<#-- The top of a study's overview. -->
<#macro lead>
  <p class="lede"><@headline/> <@majority/></p>
  <@chambers/>
  <#if study.changed?has_content><@changes study.changed/></#if>
  <p class="note">${t("actual.note")}</p>
  <p><b><a href="study.html">${t("study.more")}</a></b></p>
</#macro>
