<#import "paper.ftlh" as paper>
<#import "/parts/marks.ftlh" as m>
<#import "/parts/worked.ftlh" as worked>
<#assign roomy = district.lists?size lte 12>
<@paper.document title=district.tag.name subtitle=overview.about.title pages=1>
  <p class="lede">
    ${t("district.seats", district.seats)}
    <#if district.strongest?has_content && district.strongest?size lte 3>
      ${t("district.strongest", series(district.strongest?map(list -> list.party.label)), t("percent", district.strongest[0].share), district.strongest?size)}
    </#if>
  </p>
  <#if district.progress??>
    <p class="notice">${t("district.partlyCounted", district.progress.counted, district.progress.circles)}</p>
  </#if>
  <#if district.waived><p class="notice">${t("district.waived", "")}</p></#if>
  <#if election.rules.winnerTakesOne && district.strongest?size gt district.seats && district.seats gt 0>
    <p class="notice">${t("district.levelFirst", "")}</p>
  </#if>
  <#if district.divisor??>
    <#assign value><b>${district.divisor.value}</b></#assign>
    <#assign range><@m.leeway district.divisor/></#assign>
    <p>${t("district.divisor", value)} <#if !district.divisor.fixed>${t("range.sentence", range)}</#if> ${t("rules.rounding." + election.rules.subRounding)}</p>
    <p class="note"><@paper.key/> ${t("handout.lineKey")}</p>
  </#if>

  <#list district.lists>
    <table class="lists ${roomy?then("roomy", "narrow")}">
      <thead>
        <tr>
          <th class="text" style="width:21%">${t("label.list")}</th>
          <th class="text">${t("handout.calculation")}</th>
          <th class="text" style="width:25%">${t("handout.line")}</th>
          <th style="width:8%">${t("label.seats")}</th>
        </tr>
      </thead>
      <tbody>
        <#items as list>
          <tr>
            <th scope="row"><@paper.party list.party/><#if roomy && list.party.name != list.party.label><small>${list.party.name}</small></#if></th>
            <#if list.worked??>
              <td class="text"><@worked.cell list/><#if roomy || list.tie?? || list.guaranteed><small><@worked.sentence list.worked/></small></#if></td>
              <td><@paper.line w=list.worked flat=!roomy/></td>
            <#else>
              <td class="text soft" colspan="2"><@paper.without list district/></td>
            </#if>
            <td class="seats">${list.seats}</td>
          </tr>
        </#items>
        <#if sheet.openSeats gt 0>
          <tr><th scope="row" colspan="3">${t("seats.open")}</th><td class="seats">${sheet.openSeats}</td></tr>
        </#if>
        <tr class="total"><th scope="row">${t("label.total")}</th><td class="text" colspan="2">${t("count.votes", district.votes)}</td><td class="seats">${district.seats}</td></tr>
      </tbody>
    </table>
  </#list>

  <#if district.lists?size lte 18>
    <#list district.surprises[0..*1] as surprise><div class="why" data-optional><@paper.surprise surprise/></div></#list>
  </#if>
  <#list sheet.elected>
    <div data-optional>
      <h2>${(overview.status == "interim")?then(t("candidates.leading"), t("candidates.elected"))}</h2>
      <p class="note">
        <#items as list>
          <#assign label><b>${list.party.label}</b></#assign>
          ${t("pair", label, series(list.names))}<#sep> ·
        </#items>
      </p>
    </div>
  </#list>
  <@paper.online district.tag.href/>
</@paper.document>
