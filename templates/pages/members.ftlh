<#import "/parts/election.ftlh" as e>
<#import "/parts/layout.ftlh" as layout>
<#import "/parts/marks.ftlh" as m>
<#import "/parts/candidates.ftlh" as candidates>
<#assign title = (overview.status == "interim")?then(t("candidates.leading"), t("members.title"))>
<@e.frame section="members" title=title>
  <p>${t("members.text")}<#if overview.unnamed gt 0> ${t("members.unnamed", overview.unnamed)}</#if></p>
  <@layout.table id="members-table" caption=title class="members" quiet=true>
    <thead>
      <tr>
        <th scope="col">${t("label.name")}</th>
        <th scope="col" class="text">${t("label.party")}</th>
        <th scope="col" class="text">${t("label.district")}</th>
        <th scope="col">${t("label.candidateVotes")}</th>
      </tr>
    </thead>
    <tbody>
      <#list overview.members as member>
        <tr>
          <th scope="row"><#if member.candidate??>${member.candidate.name}<@candidates.doubt member.candidate/><#else><span class="flag">${t("members.vacant")}</span></#if></th>
          <td class="text"><@m.party member.party ""/></td>
          <td class="text"><a href="${member.href}">${member.district}</a></td>
          <td><#if member.candidate??>${member.candidate.votes}<#else><@m.none/></#if></td>
        </tr>
      </#list>
    </tbody>
  </@layout.table>
</@e.frame>
