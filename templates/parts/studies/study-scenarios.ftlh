<#-- How a scenario follows from its base, in words. -->

<#macro steps derivation>
  <#list derivation.steps>
    <ul><#items as step><li><@sentence step/></li></#items></ul>
  <#else>
    <p>${t("scenario.same")}</p>
  </#list>
</#macro>

<#macro sentence step>
  <#switch step.case>
    <#on "rule_step"><@rule step.rule step.rules/>
    <#on "party_merger">${t("scenario.partiesMerged", series(step.members), step.name)}
    <#on "district_merger">${t("scenario.districtsMerged", series(step.members), step.name)}
    <#on "poll_step">
      <#list step.parties as party>${t("scenario.share", party.name, t("percent", party.percent), party.factor)} </#list>
      <#if step.othersFactor??>${t("scenario.share.others", step.othersFactor)}</#if>
      ${t("scenario.share.rounded")}
    <#on "plain_step">
      <#switch step.step.case>
        <#on "resized">${t(step.step.byElectorate?then("scenario.resized.electorate", "scenario.resized"), step.step.after, step.step.before)}
        <#on "votes_rescaled">${t("scenario.rescaled")}
        <#on "given_seats_dropped">${t("scenario.givenDropped")}
      </#switch>
  </#switch>
</#macro>

<#macro rule changed rules>
  <#switch changed>
    <#on "quorum">${t("pair", t("label.quorum"), quorum(rules))}
    <#on "support">${t("pair", t("label.support"), t("rules.support." + rules.support))}
    <#on "super_rounding">${t("pair", t("rules.super"), t("rules.rounding." + rules.superRounding))}
    <#on "sub_rounding">${t("pair", t("rules.sub"), t("rules.rounding." + rules.subRounding))}
    <#on "majority">${rules.winnerTakesOne?then(t("pair", t("rules.majority"), t("rules.majority.text")), t("scenario.noMajority"))}
  </#switch>
</#macro>

<#function quorum rules>
  <#local it = rules.quorum, hurdles = []>
  <#if it.district??><#local hurdles += [t("rules.quorum.district", t("percent", it.district))]></#if>
  <#if it.total??><#local hurdles += [t("rules.quorum." + (rules.support == "votes")?then("votes", it.base), t("percent", it.total))]></#if>
  <#return t("rules.quorum." + ["none", "one", it.require][hurdles?size], hurdles[0]!"", hurdles[1]!"")>
</#function>

<#function base derivation>
  <#local link><#if derivation.baseHref??><a href="${derivation.baseHref}">${derivation.base}</a><#else>${derivation.base}</#if></#local>
  <#return t("scenario.base", link)>
</#function>

<#-- On an overview: where this scenario comes from, and which scenarios come from it. -->
<#macro relations>
  <#if derivation??>
    <div class="notice derivation"><p>${base(derivation)}</p><@steps derivation/></div>
  </#if>
  <#if scenarios??><p><b><a href="scenarios.html">${t("scenarios.link", scenarios.scenarios?size)}</a></b></p></#if>
</#macro>
