<#-- The rules in force, in words. -->

<#macro quorum>
  <#local quorum = election.rules.quorum>
  <#if quorum.district??><#local inDistrict = t("rules.quorum.district", t("percent", quorum.district))></#if>
  <#if quorum.total??><#local inTotal = t("rules.quorum." + (election.rules.support == "votes")?then("votes", quorum.base), t("percent", quorum.total))></#if>
  <#if inDistrict?? && inTotal??>${t("rules.quorum." + quorum.require, inDistrict, inTotal)}<#t>
  <#elseif inDistrict?? || inTotal??>${t("rules.quorum.one", inDistrict!inTotal)}<#t>
  <#else>${t("rules.quorum.none")}<#t>
  </#if>
</#macro>

<#macro inForce>
  <#local rules = election.rules>
  <dl class="facts">
    <#if rules.preset??>
      <dt>${t("rules.preset")}</dt>
      <dd>
        ${t("pair", rules.preset.name, rules.preset.citation)}
        <#if !rules.preset.verified><br><strong>${t("rules.unverified")}</strong></#if>
        <#if !rules.preset.coversDate><br><strong>${t("rules.outsideDates")}</strong></#if>
        <#if rules.preset.overridden><br>${t("rules.overridden")}</#if>
      </dd>
    </#if>
    <dt>${t("label.quorum")}</dt>
    <dd><@quorum/></dd>
    <dt>${t("label.support")}</dt>
    <dd>${t("rules.support." + rules.support)}</dd>
    <dt>${t("rules.super")}</dt>
    <dd><#if election.seatsGiven>${t("rules.seatsGiven")}<#else>${t("rules.rounding." + rules.superRounding)}</#if></dd>
    <dt>${t("rules.sub")}</dt>
    <dd>${t("rules.rounding." + rules.subRounding)}</dd>
    <#if rules.winnerTakesOne>
      <dt>${t("rules.majority")}</dt>
      <dd>${t("rules.majority.text")}<#if election.waived?has_content> ${t("rules.majority.waived", series(election.waived?map(tag -> tag.name)))}</#if></dd>
    </#if>
    <dt>${t("rules.candidates")}</dt>
    <dd>${t("rules.candidates." + rules.candidateTies)}</dd>
  </dl>
</#macro>
