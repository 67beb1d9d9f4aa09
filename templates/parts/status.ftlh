<#-- What a result is and how binding it is, in a badge, a line, a sentence or a notice. -->

<#-- A what-if study is neither provisional nor final. -->
<#function hasStatus status kind><#return kind != "what_if" || status == "interim"></#function>

<#macro badges status kind>
  <#if hasStatus(status, kind)><span class="badge badge-${status}">${t("status." + status)}</span></#if><#if kind != "real"> <span class="badge badge-interim">${t("kind." + kind)}</span></#if><#t>
</#macro>

<#macro word><#if hasStatus(overview.status, overview.about.kind)>${t("status." + overview.status)}<#else>${t("kind.what_if")}</#if></#macro>

<#-- Plain text, for charts and descriptions. -->
<#macro line>
  ${overview.about.date}<#if hasStatus(overview.status, overview.about.kind)>, ${t("status." + overview.status)}</#if><#t>
  <#if overview.progress??>, ${t("progress.short", overview.progress.counted, overview.progress.districts)}</#if><#t>
  <#if overview.outcome == "tie">, ${t("tie.short")}</#if><#t>
  <#if overview.about.kind != "real">, ${t("kind." + overview.about.kind)}</#if><#t>
</#macro>

<#-- The result in a sentence. -->
<#macro sentence>
  <#local chamber = overview.chamber>
  <#if !chamber.known || !chamber.leaders?has_content>
    ${t("result.none", chamber.size)}<#t>
  <#else>
    <#local when = (overview.status == "interim" || chamber.open gt 0)?then("soFar", "won")>
    <#local names = series(chamber.leaders?map(row -> row.party.label))>
    <#local seats = chamber.leaders[0].seats>
    <#if chamber.leaders?size gt 1>
      ${t("result.level." + when, names, seats, chamber.size)}<#t>
    <#elseif chamber.runnersUp?has_content>
      <#local next = series(chamber.runnersUp?map(row -> row.party.label))>
      ${t("result.ahead." + when, names, seats, chamber.size)} ${t("result.next", next, chamber.runnersUp[0].seats, chamber.runnersUp?size)}<#t>
    <#else>
      ${t("result.ahead." + when, names, seats, chamber.size)}<#t>
    </#if>
  </#if>
</#macro>

<#macro notices linked=true>
  <#if overview.about.kind != "real">
    <p class="notice">${t("kind." + overview.about.kind + ".notice")}</p>
  </#if>
  <#if overview.status == "interim">
    <p class="notice notice-strong">
      <strong>${t("status.interim")}.</strong>
      <#if overview.progress??>${t("progress.districts", overview.progress.counted, overview.progress.districts)}</#if>
      <#if overview.outcome == "pending" && overview.progress?? && overview.progress.waiting?has_content>
        ${t("progress.pending", series(overview.progress.waiting))}
      <#else>
        ${t("progress.seatsMayChange")}
      </#if>
    </p>
  </#if>
  <#if overview.outcome == "tie">
    <p class="notice notice-strong"><strong>${t("tie.notice")}</strong><#if linked && election??> <a href="index.html#lots">${t("tie.which")}</a></#if></p>
  </#if>
  <#if overview.about.corrections?has_content && page.kind != "overview">
    <p class="notice">${t("correction.notice", overview.about.corrections?last.date)}<#if linked> <a href="index.html#corrections">${t("correction.what")}</a></#if></p>
  </#if>
</#macro>
