<#-- What a result is and how binding it is, in a badge, a line, a sentence or a notice. -->
<#import "count.ftlh" as count>

<#-- A what-if study is neither provisional nor final. -->
<#function hasStatus status kind><#return kind != "what_if" || status == "interim" || status == "upcoming"></#function>

<#-- Of an overview or of a summary in the archive: upcoming, interim, provisional, final or validated. -->
<#function standing state><#return (state.validated??)?then("validated", state.status)></#function>

<#macro badges state kind>
  <#if hasStatus(state.status, kind)><span class="badge badge-${standing(state)}">${t("status." + standing(state))}</span></#if><#if kind != "real"> <span class="badge badge-interim">${t("kind." + kind)}</span></#if><#t>
</#macro>

<#-- Below a page's title. An interim count has its time in a notice. -->
<#macro facts>
  <@badges overview overview.about.kind/><#if overview.status == "provisional" && count.showsTime(overview)> <span>${t("progress.asOf", count.time(overview.asOf))}</span></#if><#t>
</#macro>

<#macro word><#if hasStatus(overview.status, overview.about.kind)>${t("status." + standing(overview))}<#else>${t("kind.what_if")}</#if></#macro>

<#function validation><#return t("status.validated.notice", overview.validated.date, overview.validated.by)></#function>

<#-- Plain text, for charts and descriptions. -->
<#macro line>
  ${overview.about.date}<#if hasStatus(overview.status, overview.about.kind)>, ${t("status." + standing(overview))}</#if><#t>
  <@count.brief overview/><#t>
  <#if overview.about.kind != "real">, ${t("kind." + overview.about.kind)}</#if><#t>
</#macro>

<#-- The result in a sentence. -->
<#macro sentence>
  <#local headline = overview.headline>
  <#if overview.chamber.known && ((overview.chamber.certain.seats)!0) gt 0>${t("certain.headline", overview.chamber.certain.seats, overview.chamber.size)} </#if><#t>
  <#switch headline.case>
    <#on "upcoming">
      ${t("result.upcoming", headline.size, overview.about.date)}<#t>
    <#on "no_seats">
      ${t("result.none", headline.open)}<#t>
    <#on "some_certain">
      ${t("certain.headline", headline.certain, headline.size)}<#t>
    <#on "level">
      ${t("result.level." + count.inTense(headline.tense, "won", "soFar", "would"), series(headline.leaders?map(row -> row.party.label)), headline.seats, headline.size)}<#t>
    <#on "ahead">
      ${t("result.ahead." + count.inTense(headline.tense, "won", "soFar", "would"), headline.leader.party.label, headline.leader.seats, headline.size)}<#t>
      <#if headline.runnersUp?has_content> ${t((headline.tense == "would")?then("result.next.would", "result.next"), series(headline.runnersUp?map(row -> row.party.label)), headline.runnersUp[0].seats, headline.runnersUp?size)}</#if><#t>
  </#switch>
</#macro>

<#macro notices linked=true>
  <#if overview.about.kind != "real">
    <p class="notice<#if overview.about.kind == "what_if"> notice-strong</#if>">${t("kind." + overview.about.kind + ".notice")}</p>
  </#if>
  <#if overview.status == "interim">
    <#-- The overview has the caveat beside its seats, embeds have no room for it, and the others show no seats. -->
    <p class="notice notice-strong"><@count.howFar/><#if !page.kind?matches("overview|search|(embed-|municipalit).*")> <@count.caveat/></#if></p>
  </#if>
  <#if page.kind == "overview" && overview.about.kind != "what_if">
    <#if overview.status == "provisional"><p class="notice">${t("status.provisional.notice")}</p><#elseif overview.validated??><p class="notice">${validation()}</p></#if>
  </#if>
  <#if overview.outcome == "tie">
    <p class="notice notice-strong"><strong>${t((overview.status == "interim")?then("tie.notice.soFar", "tie.notice"))}</strong><#if linked && election??> <a href="index.html#lots">${t("tie.which")}</a></#if></p>
  </#if>
  <#if overview.corrections?has_content && page.kind != "overview">
    <p class="notice">${t("correction.notice", overview.corrections?last.date)}<#if linked> <a href="index.html#corrections">${t("correction.what")}</a></#if></p>
  </#if>
</#macro>
