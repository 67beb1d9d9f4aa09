<#-- A list's candidates by rank. -->
<#import "count.ftlh" as count>
<#import "marks.ftlh" as m>
<#import "people.ftlh" as persons>

<#assign otherTitles = {
  "not_yet_known": "candidates.all",
  "substitute": "candidates.substitutes",
  "not_elected": "candidates.notElected",
  "not_elected_so_far": "candidates.trailing"
}>
<#assign lotBadges = {
  "decides_seat": "candidate.undecided",
  "decides_rank": "candidate.tie.open",
  "won": "candidate.tie.won",
  "lost": "candidate.tie.lost",
  "tied_so_far": "candidate.tiedSoFar"
}>

<#macro ranked list>
  <#local elected = list.groups.elected, others = list.groups.others>
  <#if elected?has_content>
    <@table elected, t(count.inTense(overview.tense, "candidates.elected", "candidates.leading", "candidates.would"))/>
  </#if>
  <#if list.vacant gt 0>
    <p class="notice">${t("candidates.vacant", list.vacant)}</p>
  </#if>
  <#if others?has_content>
    <#local title = t((others?map(each -> otherTitles[each.prospect.case]!"")?filter(key -> key?has_content)?first)!"candidates.substitutes")>
    <details<#if others?size lte 3> open</#if>>
      <summary>${title} (${others?size})</summary>
      <@table others title true/>
    </details>
  </#if>
  <#list list.groups.later>
    <p class="note"><#items as person>${t("pair", person.name, persons.line(person))}<#sep><br></#items></p>
  </#list>
</#macro>

<#macro table candidates caption quiet=false>
  <table class="candidates">
    <caption<#if quiet> class="hidden"</#if>>${caption}</caption>
    <thead class="hidden"><tr><th scope="col">${t("label.rank")}</th><th scope="col">${t("label.name")}</th><th scope="col">${t("label.candidateVotes")}</th></tr></thead>
    <tbody>
      <#list candidates as each>
        <tr><td><#if each.number??>${each.number}.</#if></td><th scope="row">${each.name}<@doubt each/><@persons.since each.person/></th><td><#if each.number?? || each.prospect.case != "not_yet_known">${each.votes}<#else><@m.none/></#if></td></tr>
      </#list>
    </tbody>
  </table>
</#macro>

<#-- A badge for a candidate whose seat or rank depends on a lot. -->
<#macro doubt candidate>
  <#if candidate.lot??> <span class="flag">${t(lotBadges[candidate.lot])}</span></#if><#t>
</#macro>
