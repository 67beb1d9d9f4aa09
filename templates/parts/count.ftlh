<#-- How far an unfinished count is, as of when, and what follows from that. -->

<#function time asOf><#return (asOf.zone??)?then(t("progress.zoned", asOf.time, asOf.zone), asOf.time)></#function>

<#function counted extent>
  <#return t((extent.unit == "districts")?then((extent.total == 1)?then("progress.short.one", "progress.short"), "progress.municipalities"), extent.counted, extent.total)>
</#function>

<#-- Whether an overview or a summary in the archive may still change with the count. A complete study does not. -->
<#function isOpen state><#return state.status != "final" && (state.status != "provisional" || (state.kind!state.about.kind) != "what_if")></#function>

<#function showsTime state><#return state.asOf?? && isOpen(state)></#function>

<#-- Plain text that goes on from the status, for an overview or for a summary in the archive. -->
<#macro brief state>
  <#if state.extent?? && state.status != "upcoming">, ${counted(state.extent)}</#if><#if showsTime(state)>, ${t("progress.asOf", time(state.asOf))}</#if><#t>
  <#if state.outcome == "tie">, ${t((state.status == "interim")?then("tie.short.soFar", "tie.short"))}</#if><#t>
</#macro>

<#macro howFar>
  <strong>${t("status.interim")}</strong><#if overview.asOf??>, ${t("progress.asOf", time(overview.asOf))}</#if>.
  <#if overview.extent??>
    <#if overview.extent.unit == "municipalities">${counted(overview.extent)}.<#elseif overview.extent.total gt 1>${t("progress.districts", overview.extent.counted, overview.extent.total)}</#if>
  </#if>
</#macro>

<#macro caveat>
  <#local waiting = (overview.progress.waiting)![]>
  <#if overview.outcome == "pending" && !waiting?has_content>${t(((election.rules.winnerTakesOne)!false)?then("progress.impossible.majority", "progress.impossible"))}
  <#elseif !waiting?has_content && ((overview.chamber.certain.open)!1) == 0>${t("progress.totalsCertain")}
  <#elseif (election.oneDistrict)!false>${t(waiting?has_content?then("progress.pending.one", "progress.seatsMayChange.one"))}
  <#elseif waiting?has_content && overview.chamber.certain??>${t("progress.pending.districts", waiting?size)}
  <#elseif !waiting?has_content>${t("progress.seatsMayChange")}
  <#elseif overview.progress.few>${t("progress.pending", series(waiting))}
  <#else>${t("progress.pending.many", waiting?size)}
  </#if>
</#macro>

<#-- The seats that a tie leaves open. -->
<#function tiedSeats><#return t((overview.status == "interim")?then("seats.open.soFar", "seats.open"))></#function>

<#-- The variant of a message for seats that are won, that stand so for now, or that a study would give. -->
<#function inTense tense won soFar would><#return {"won": won, "so_far": soFar, "would": would}[tense]></#function>

<#-- Where follow.js offers a newer state. attributes: which one the page shows, and where to ask for the current one. -->
<#macro offer attributes="">
  <div class="newer" id="newer" role="status"${attributes}><p hidden>${t("newer.text")} <button type="button">${t("newer.show")}</button></p></div>
</#macro>

<#macro watch>
  <#if isOpen(overview)>
    <#local attributes> data-version="${version}" data-source="${page.root}data/${overview.folder}/version.txt"</#local>
    <@offer attributes/>
  </#if>
</#macro>
