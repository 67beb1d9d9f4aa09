<#-- A list's candidates by rank. -->

<#macro ranked list>
  <#local settled = election.stage == "lists">
  <#local elected = list.groups.elected, others = list.groups.others>
  <#if elected?has_content>
    <@table elected, (overview.status == "interim")?then(t("candidates.leading"), t("candidates.elected"))/>
  </#if>
  <#if list.vacant gt 0>
    <p class="notice">${t("candidates.vacant", list.vacant)}</p>
  </#if>
  <#if others?has_content>
    <#local title = settled?then((list.seats gt 0)?then(t("candidates.substitutes"), t("candidates.notElected")), t("candidates.all"))>
    <details<#if others?size lte 3> open</#if>>
      <summary>${title} (${others?size})</summary>
      <@table others title true/>
    </details>
  </#if>
</#macro>

<#macro table candidates caption quiet=false>
  <table class="candidates">
    <caption<#if quiet> class="hidden"</#if>>${caption}</caption>
    <thead class="hidden"><tr><th scope="col">${t("label.rank")}</th><th scope="col">${t("label.name")}</th><th scope="col">${t("label.candidateVotes")}</th></tr></thead>
    <tbody>
      <#list candidates as each>
        <tr><td>${each.rank}.</td><th scope="row">${each.name}<@doubt each/></th><td>${each.votes}</td></tr>
      </#list>
    </tbody>
  </table>
</#macro>

<#-- A badge for a candidate whose seat or rank depends on a lot. -->
<#macro doubt candidate>
  <#if candidate.mandate == "undecided"> <span class="flag">${t("candidate.undecided")}</span><#elseif candidate.tie??> <span class="flag">${t("candidate.tie." + candidate.tie)}</span></#if><#t>
</#macro>
