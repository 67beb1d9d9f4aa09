<#-- Who was elected, in a few figures. It shows nothing unless the office publishes candidates' details. -->

<#macro figures>
  <#if !profile??><#return></#if>
  <h2 id="profile">${t("profile.title", profile.elected)}</h2>
  <dl class="facts">
    <#if profile.sexes??>
      <@fact "women" profile.sexes.women/>
      <@fact "men" profile.sexes.men/>
      <#if profile.sexes.unstated gt 0><@fact "sexUnstated" profile.sexes.unstated/></#if>
    </#if>
    <#if profile.ages??>
      <#local ages = profile.ages>
      <dt>${t("profile.age")}</dt>
      <dd>${t("profile.age.text", ages.average, ages.youngest, ages.oldest)}<#if ages.known lt profile.elected> ${t("profile.age.known", ages.known)}</#if></dd>
    </#if>
    <#if profile.turnover??>
      <@fact "reelected" profile.turnover.reelected/>
      <@fact "new" profile.turnover.newcomers/>
      <#if profile.turnover.unstated gt 0><@fact "turnoverUnstated" profile.turnover.unstated/></#if>
      <@fact "votedOut" profile.turnover.votedOut/>
    </#if>
  </dl>
</#macro>

<#macro fact name number><dt>${t("profile." + name)}</dt><dd>${number}</dd></#macro>
