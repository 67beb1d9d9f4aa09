<#import "paper.ftlh" as paper>
<#import "/parts/charts.ftlh" as charts>
<#import "/parts/rules.ftlh" as rules>
<#import "/parts/status.ftlh" as status>
<#import "/parts/worked.ftlh" as worked>
<#assign chamber = overview.chamber, example = digest.list!"">
<@paper.document title=overview.about.title subtitle=t("handout.explainer") pages=2>
  <#if chamber.leaders?size + chamber.runnersUp?size lte 6><p class="lede"><@status.sentence/></p></#if>
  <div class="result">
    <div class="chart">
      <@paper.hemicycle/>
      <#if chamber.groups?size lte 16><p class="note">${t("handout.leftToRight")} <#list chamber.groups as group>${charts.groupName(group)}&nbsp;${group.seats}<#sep>, </#list></p></#if>
    </div>
    <div class="beside">
      <table>
        <thead><tr><th class="text">${t("label.party")}</th><th style="width:36%">${t("label.voterShare")}</th><th style="width:20%">${t("label.seats")}</th></tr></thead>
        <tbody>
          <#list summary.rows as row>
            <tr><th scope="row"><@paper.party row.party/></th><td>${t("percent", row.voterShare)}</td><td><b>${row.seats}</b></td></tr>
          </#list>
          <#if summary.otherSeats gt 0><tr><th scope="row" colspan="2">${t("seats.unaffiliated")}</th><td><b>${summary.otherSeats}</b></td></tr></#if>
          <#if chamber.open gt 0><tr><th scope="row" colspan="2">${t("seats.open")}</th><td><b>${chamber.open}</b></td></tr></#if>
          <tr class="total"><th scope="row" colspan="2">${t("label.total")}</th><td>${chamber.size}</td></tr>
        </tbody>
      </table>
      <#if summary.partiesWithoutSeats gt 0><p class="note">${t("handout.seatless", summary.partiesWithoutSeats)}</p></#if>
    </div>
  </div>

  <h2>${t("method.title")}</h2>
  ${prose("method", "idea", {"seats": election.size, "districts": election.districts?size, "parties": election.parties?size})}
  <#if chamber.otherSeats?has_content><p>${t("handout.otherSeats", chamber.apportioned, chamber.size)}</p></#if>

  <#if election.seatsGiven>
    ${prose("method", "given")}
  <#else>
    ${prose("method", "parties")}
    <#if election.rules.quorum.district?? || election.rules.quorum.total??><p><@rules.quorum/></p></#if>
    ${prose("method", (election.rules.support == "votes")?then("support-votes", "support"))}
    <#if election.divisor??>${prose("method", "divisor", {"divisor": election.divisor.value, "seats": election.size})}</#if>
    <#if election.rules.superRounding != "standard"><p>${t("rules.rounding." + election.rules.superRounding)}</p></#if>
    <#if (digest.party.worked)??>
      <@paper.example t("pair", digest.party.tag.label, t("super.sum")) digest.party.worked><p class="sum"><@worked.party digest.party/></p></@paper.example>
    </#if>
  </#if>

  <div class="overleaf">
    ${prose("method", "lists")}
    <#if election.rules.subRounding != "standard"><p>${t("rules.rounding." + election.rules.subRounding)}</p></#if>
    <#if election.rules.winnerTakesOne>${prose("method", "majority")}</#if>
    <#if (example.worked)??>
      <p class="note"><@paper.key/></p>
      <#assign beside = (digest.surprise.passedOver[0..*2])!digest.district.lists?filter(list -> list.worked?? && list.party.id != example.party.id)[0..*2]>
      <#list [example] + beside?filter(list -> list.worked??) as list>
        <div<#if list?index gt 1> data-optional</#if>>
          <@paper.example t("list.name", list.party.label, list.district.name) list.worked><@worked.cell list/></@paper.example>
        </div>
      </#list>
    </#if>

    <#if digest.surprise??>
      <@paper.surprise digest.surprise true/>
      <p data-optional>${t("surprise.divisors", "")}</p>
    </#if>

    <h2>${t("nav.check")}</h2>
    <p>${t("handout.check")}</p>
    <ol>
      <li>
        ${t("handout.check.list")}
        <#if (example.worked)??>
          <#assign first><@worked.bracketed "divisor" example.worked.divisor/></#assign>
          <#assign second><@worked.bracketed "divisor" example.worked.partyDivisor/></#assign>
          ${t("handout.check.example", example.worked.dividend, first, second, example.worked.quotient)}
        </#if>
      </li>
      <li>${t("handout.check.district")}</li>
      <li>${t("handout.check.party")}</li>
    </ol>
    <p>${t("handout.check.proof")}</p>
    <@paper.online "check.html"/>
  </div>
</@paper.document>
