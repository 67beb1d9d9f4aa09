<#-- The calculator's fields, and the slots that calculator.js and calculator-result.js fill. -->
<#import "/parts/calculation/worked.ftlh" as worked>

<#assign styles = ["calculator.css"]>
<#assign scripts = ["calculator-engine.js", "words.js", "calculator-election.js", "calculator-table.js",
  "calculator-elements.js", "calculator-result.js", "calculator.js"]>

<#-- attributes: where the election comes from. The nested content stands above the fields. -->
<#macro body attributes="">
  <#local words = scriptMessages("calculator.error.", "calculator.finding.", "calculator.status.", "calculator.moved",
    "calculator.own", "calculator.waive", "calculator.waived", "calculator.win", "chart.hemicycle", "flag.open", "flag.won",
    "flag.lost", "format.group", "format.groupFrom", "format.decimal", "format.comma", "format.and", "label.district",
    "label.districtDivisor", "label.partyDivisor", "label.seats", "label.seatsOf", "label.total", "label.voterShare",
    "label.votes", "list.name", "lots.entry.open", "lots.entry.won", "lots.entry.lost", "matrix.legend.guaranteed", "pair",
    "percent", "quorum.missed", "quorum.notCompeting", "way.", "worked.guaranteed", "worked.or", "worked.tie.open",
    "worked.tie.won", "worked.tie.lost")>
  <p class="notice" data-without-script>${t("calculator.withoutScript")}</p>
  <#local greatest = '{"districts":${limits.districts?c},"parties":${limits.parties?c},"lists":${limits.lists?c},"seats":${limits.seats?c}}'>
  <div id="calculator" hidden data-words="${words}" data-limits="${greatest}" ${attributes}>
    <#nested>
    <div class="calculator-columns">
      <div><@votes/><@shares/><@rules/></div>
      <div class="calculator-result"><@result/></div>
    </div>
    <@calculation/>
    <h2>${t("calculator.keep")}</h2>
    <p>${t("calculator.keep.text")}</p>
    <p><button type="button" name="save">${t("calculator.save")}</button></p>
    <div class="calculator-status">
      <p><span class="badge badge-interim">${t("calculator.own")}</span> <span role="status" data-slot="status"></span></p>
      <button type="button" name="show">${t("calculator.show")}</button>
      <button type="button" name="reset">${t("calculator.reset")}</button>
    </div>
  </div>
</#macro>

<#macro votes>
  <h2 id="calculator-votes">${t("calculator.votes")}</h2>
  <div class="fields fields-district">
    <label>${t("label.district")} <select name="district"></select></label>
    <label>${t("label.seats")} <input name="seats" inputmode="numeric" autocomplete="off" maxlength="6"></label>
  </div>
  <table class="calculator-votes" aria-labelledby="calculator-votes">
    <thead><tr><th scope="col">${t("label.party")}</th><th scope="col">${t("label.votes")}</th><th scope="col">${t("label.seats")}</th></tr></thead>
    <tbody data-slot="votes"></tbody>
  </table>
  <p class="note">${t("calculator.votes.text")}</p>
  <p class="note" data-slot="rescaling">${t("calculator.rescaling")}</p>
</#macro>

<#macro shares>
  <h2>${t("calculator.shares")}</h2>
  <p class="note">${t("calculator.shares.text")}</p>
  <ul class="calculator-shares" data-slot="shares"></ul>
</#macro>

<#macro rules>
  <h2>${t("calculator.rules")}</h2>
  <div class="fields">
    <#list ["district", "total"] as hurdle>
      <label>${t("calculator.quorum." + hurdle)} <input name="quorum-${hurdle}" inputmode="decimal" autocomplete="off" maxlength="12" placeholder="${t("label.none")}"></label>
    </#list>
    <@choice "require", "require", ["any", "all"]/>
    <@choice "base", "base", ["support", "votes"]/>
    <#list ["super", "sub"] as step><@choice step, "rounding", ["standard", "down", "up", "geometric", "harmonic"]/></#list>
    <@choice "support", "support", ["exact", "rounded", "votes"]/>
  </div>
  <p><label class="switch"><input type="checkbox" name="majority"> <span>${t("pair", t("rules.majority"), t("rules.majority.text"))}</span></label></p>
</#macro>

<#macro choice name kind values>
  <label class="wide">${t("calculator.rule." + name)}
    <select name="${name}"><#list values as value><option value="${value}">${t("calculator." + kind + "." + value)}</option></#list></select>
  </label>
</#macro>

<#macro result>
  <h2 tabindex="-1" data-slot="result">${t("calculator.result")}</h2>
  <p class="notice" data-slot="given">${t("rules.seatsGiven")} <button type="button" name="ungive">${t("calculator.ungive")}</button></p>
  <div class="notice notice-strong" data-slot="findings" data-optional></div>
  <figure class="hemicycle" data-slot="chamber" data-optional></figure>
  <div data-optional>
    <h3>${t("calculator.ties")}</h3>
    <p>${t("calculator.ties.text", page.home + "glossary.html#tie")}</p>
    <ul data-slot="ties"></ul>
  </div>
  <div data-optional>
    <h3>${t("calculator.moves")}</h3>
    <ul data-slot="moves"></ul>
  </div>
</#macro>

<#macro calculation>
  <div data-optional>
    <h2 id="calculator-matrix">${t("calculator.matrix")}</h2>
    <p class="note sideways">${t("matrix.sideways")}</p>
    <div class="scroll matrix-region" role="region" tabindex="0" aria-labelledby="calculator-matrix">
      <table class="matrix" data-slot="matrix"></table>
    </div>
    <p class="note">${t("matrix.legend")} <span data-slot="legend" data-optional></span> ${t("matrix.ours")}</p>
  </div>
  <div data-optional>
    <h2>${t("superapportionment.title")}</h2>
    <p class="key">${t("super.sum")}</p>
    <ul class="named-sums" data-slot="party-sums"></ul>
  </div>
  <div data-optional>
    <h2>${t("subapportionment.title")}</h2>
    <@worked.key/>
    <div data-slot="list-sums"></div>
  </div>
</#macro>
