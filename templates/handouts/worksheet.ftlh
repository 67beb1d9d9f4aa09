<#import "paper.ftlh" as paper>
<#import "/parts/worked.ftlh" as worked>
<#assign digest = exercises.digest>
<@paper.document title=t("handout.worksheet") subtitle=overview.about.title pages=3>
  <div class="signer"><p class="sign">${t("label.name")}</p><p class="sign second">${t("handout.class")}</p></div>
  <p>${t("handout.worksheet.intro", election.size, election.districts?size)}</p>
  <@all false/>
  <div class="overleaf key">
    <h2 class="large">${t("handout.key")}</h2>
    <@all true/>
  </div>
</@paper.document>

<#-- The same exercises twice: with room to write, and solved. -->
<#macro all key>
  <#assign solved = key, number = 0>
  <#list exercises.supports>
    <@exercise t("handout.task.support") t("handout.task.support." + election.rules.support, digest.party.tag.label)>
      <#local rounded = election.rules.support == "rounded">
      <table>
        <thead>
          <tr>
            <th class="text" style="width:30%">${t("label.district")}</th><th>${t("label.votes")}</th><th>${t("label.seats")}</th>
            <#if rounded><th>${t("handout.quotient")}</th></#if><th>${t("label.support")}</th>
          </tr>
        </thead>
        <tbody>
          <#items as list>
            <tr><th scope="row">${list.district.name}</th><td>${list.votes}</td><td>${list.support.magnitude}</td><#if rounded><@answer list.support.quotient/></#if><@answer list.support.support/></tr>
          </#items>
        </tbody>
      </table>
      <@question t("handout.ask.support") t("handout.answer.support") 1/>
    </@exercise>
  </#list>
  <#if exercises.parties??><@parties exercises.parties exercises.trial!""/></#if>
  <#if exercises.row??>
    <#local district = digest.district, party = digest.party, rounding = t("rules.rounding." + election.rules.subRounding)>
    <@exercise t("handout.task.row", district.tag.name) t("handout.task.row.text", district.divisor.value, district.seats, rounding)>
      <@lists exercises.row "party"/>
    </@exercise>
    <#if exercises.column??>
      <@exercise t("handout.task.column", party.tag.label) t("handout.task.column.text", party.divisor.value, party.seats)>
        <@lists exercises.column "district"/>
      </@exercise>
    </#if>
    <@exercise t("handout.task.think") "">
      <#if digest.surprise??>
        <#local favoured = digest.surprise.favoured, other = digest.surprise.passedOver[0]>
        <#local reason = (favoured.tie?? || other.tie?? || favoured.guaranteed)?then("handout.answer.special", "handout.answer.surprise")>
        <@question t("handout.ask.surprise", favoured.party.label, other.party.label, district.tag.name) t(reason, favoured.party.label, other.party.label, favoured.worked.partyDivisor, (other.worked.partyDivisor)!"–") 3/>
      </#if>
      <@question t("handout.ask.elsewhere") t("handout.answer.elsewhere") 3/>
    </@exercise>
  <#elseif number == 0>
    <p>${t("handout.task.none")}</p>
  </#if>
</#macro>

<#macro exercise title task>
  <#assign number++>
  <div class="together">
    <#if solved><h3>${number}. ${title}</h3><#else><h2>${number}. ${title}</h2><#if task?has_content><p>${task}</p></#if></#if>
    <#nested>
  </div>
</#macro>

<#macro answer value><td class="<#if solved>solved<#else>blank</#if>"><#if solved>${value}</#if></td></#macro>

<#macro rounding w>
  <#local seats>${w.seats}<@worked.undecided w/></#local>
  <@answer w.quotient/><@answer seats/>
</#macro>

<#macro question asked answered lines>
  <#if solved><p>${answered}</p><#else><p>${asked}</p><#list 1..lines as _><div class="writing"></div></#list></#if>
</#macro>

<#macro parties sum trial>
  <#local tried = trial?has_content, rule = t("rules.rounding." + election.rules.superRounding), divisor = election.divisor.value>
  <@exercise t("handout.task.parties") tried?then(t("handout.task.parties.trial", election.size, trial.divisor, divisor, rule), t("handout.task.parties.text", election.size, divisor, rule))>
    <table>
      <thead>
        <tr>
          <th class="text" style="width:24%">${t("label.party")}</th><th style="width:20%">${t("label.support")}</th>
          <#if tried><th>÷ ${trial.divisor}</th><th style="width:11%">${t("label.seats")}</th></#if>
          <th>÷ <@worked.bracketed "divisor" divisor/></th><th style="width:11%">${t("label.seats")}</th>
        </tr>
      </thead>
      <tbody>
        <#list sum.lines as party>
          <tr>
            <th scope="row">${party.tag.label}<@paper.flag party/></th><td>${party.worked.dividend}</td>
            <#if tried><@rounding trial.lines[party?index]/></#if><@rounding party.worked/>
          </tr>
        </#list>
        <#if sum.others??><tr><th scope="row" colspan="3">${t("handout.others.party")}</th><#if tried><td>${trial.others}</td><td></td></#if><td>${sum.others}</td></tr></#if>
        <tr class="total"><th scope="row" colspan="3">${t("label.total")}</th><#if tried><@answer trial.total/><td></td></#if><@answer sum.total/></tr>
      </tbody>
    </table>
    <#if !solved && sum.lines?filter(party -> party.tie??)?has_content><p class="note">${t("handout.hint.tie")}</p></#if>
    <#if tried><@question t("handout.ask.trial", trial.divisor) t("handout.answer.trial", trial.divisor, trial.total, election.size, divisor) 1/></#if>
  </@exercise>
</#macro>

<#-- kind: what tells the lines apart, "party" or "district". That one's divisor is given in each line. -->
<#macro lists sum kind>
  <table>
    <thead>
      <tr>
        <th class="text" style="width:28%">${t("label." + kind)}</th><th>${t("label.votes")}</th><th style="width:27%">${t("label." + kind + "Divisor")}</th>
        <th>${t("handout.quotient")}</th><th style="width:11%">${t("label.seats")}</th>
      </tr>
    </thead>
    <tbody>
      <#list sum.lines as list>
        <tr>
          <th scope="row">${list[kind].label}<@paper.flag list/></th><td>${list.votes}</td>
          <td><@worked.bracketed role="divisor" divisor=(kind == "party")?then(list.worked.partyDivisor, list.worked.divisor)/></td><@rounding list.worked/>
        </tr>
      </#list>
      <#if sum.others??><tr><th scope="row" colspan="4">${t("handout.others." + kind)}</th><td>${sum.others}</td></tr></#if>
      <#if sum.open gt 0><tr><th scope="row" colspan="4">${t("seats.open")}</th><td>${sum.open}</td></tr></#if>
      <tr class="total"><th scope="row" colspan="4">${t("label.total")}</th><@answer sum.total/></tr>
    </tbody>
  </table>
  <#if !solved && sum.lines?filter(list -> list.tie??)?has_content><p class="note">${t("handout.hint.tie")}</p></#if>
  <#if !solved && sum.lines?filter(list -> list.guaranteed)?has_content><p class="note">${t("rules.majority.text")}</p></#if>
</#macro>
