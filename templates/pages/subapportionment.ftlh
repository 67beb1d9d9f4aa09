<#import "/parts/election.ftlh" as e>
<#import "/parts/layout.ftlh" as layout>
<#import "/parts/rows.ftlh" as rows>
<#import "/parts/matrix.ftlh" as matrix>
<#assign columns = election.matrix>
<@e.frame section="calculation" title=t("subapportionment.title") scripts=["matrix.js"]>
  <#if election.stage == "lists">
    <p>${t("sub.text")} ${t("rules.rounding." + election.rules.subRounding)}</p>
    <div class="matrix-frame">
      <@matrix.panel/>
      <@matrix.table "matrix" t("matrix.caption") columns.withSeats true/>
    </div>
    <p class="note">
      <@rows.matrixLegend/>
      ${election.publishedDivisors?then(t("matrix.published"), t("matrix.ours"))}
    </p>
    <#if columns.withoutSeats?has_content>
      <h2>${t("matrix.withoutSeats")}</h2>
      <@matrix.table "others" t("matrix.withoutSeats") columns.withoutSeats false/>
    </#if>

    <h2 id="ranges">${t("range.title")}</h2>
    <p>${t("range.text")}</p>
    <div class="columns">
      <@ranges "district" election.districts/>
      <@ranges "party" election.parties/>
    </div>
  <#else>
    <@e.missing/>
    <@matrix.table "matrix" t("label.votes") columns.all false/>
  </#if>
  <@e.onward "divisors"/>
</@e.frame>

<#macro ranges kind entries>
  <@layout.table id=kind + "-ranges" caption=t("range.caption." + kind)>
    <thead><tr><th scope="col">${t("label." + kind)}</th><th scope="col">${t("label.divisor")}</th><th scope="col">${t("label.range")}</th></tr></thead>
    <tbody>
      <#list entries?filter(entry -> entry.divisor??) as entry>
        <@rows.range kind entry/>
      </#list>
    </tbody>
  </@layout.table>
</#macro>
