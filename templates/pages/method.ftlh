<#import "/parts/election.ftlh" as e>
<#import "/parts/layout.ftlh" as layout>
<#import "/parts/marks.ftlh" as m>
<#import "/parts/worked.ftlh" as worked>
<#import "/parts/rules.ftlh" as rules>
<#assign example = election.example!"">
<@e.frame section="calculation" title=t("method.title")>
  <div class="prose">
    ${prose("method", "idea", {"seats": election.size, "districts": election.districts?size, "parties": election.parties?size})}

    <#if election.populationDivisor??>
      ${prose("method", "magnitudes", {"seats": election.size, "divisor": election.populationDivisor.value})}
      <@layout.table id="magnitudes" caption=t("magnitudes.caption")>
        <thead><tr><th scope="col">${t("label.district")}</th><th scope="col">${t("magnitudes.sum")}</th></tr></thead>
        <tbody>
          <#list election.districts as district>
            <tr><th scope="row"><@m.link district.tag/></th><td><@worked.magnitude district/><@m.flag district.magnitude.tie!""/></td></tr>
          </#list>
        </tbody>
      </@layout.table>
    </#if>

    <#if election.seatsGiven>
      ${prose("method", "given")}
    <#else>
      ${prose("method", "parties")}
      <#if election.rules.quorum.district?? || election.rules.quorum.total??>
        <p><@rules.quorum/><#if election.stage != "votes"> <#if election.excluded?has_content>${t("quorum.excluded", series(election.excluded?map(tag -> tag.label)))}<#else>${t("quorum.allPassed")}</#if></#if></p>
      </#if>
      <#if election.rules.support == "votes">
        ${prose("method", "support-votes")}
      <#else>
        ${prose("method", "support")}
        <#if example?has_content && example.support??>
          <div class="example"><p>${t("list.name", example.party.label, example.district.name)}</p><p><@worked.support example/></p></div>
        </#if>
      </#if>
      <#if election.divisor??>
        ${prose("method", "divisor", {"divisor": election.divisor.value, "seats": election.size})}
        <#if election.exampleParty??>
          <#assign party = election.exampleParty>
          <div class="example"><p>${party.tag.label}</p><p><@worked.party party/></p><@worked.line party.worked/><p><@worked.sentence party.worked/></p></div>
        </#if>
      </#if>
    </#if>

    ${prose("method", "lists")}
    <#if example?has_content>
      <div class="example">
        <p>${t("list.name", example.party.label, example.district.name)}</p>
        <@worked.explained example/>
      </div>
      ${prose("method", "calculator", {"votes": example.votes, "districtDivisor": example.worked.divisor, "partyDivisor": example.worked.partyDivisor, "quotient": example.worked.quotient})}
    </#if>
    <#if election.rules.winnerTakesOne>${prose("method", "majority")}</#if>
    ${prose("method", "candidates")}
    ${prose("method", "proof")}
  </div>

  <h2 id="rules">${t("rules.title")}</h2>
  <@rules.inForce/>
  <@e.onward "superapportionment"/>
</@e.frame>
