<#import "/parts/election.ftlh" as e>
<#import "/parts/blocks.ftlh" as blocks>
<#import "/parts/layout.ftlh" as layout>
<#import "/parts/marks.ftlh" as m>
<#import "/parts/calculation/worked.ftlh" as worked>
<#import "/parts/rows.ftlh" as rows>
<#import "/parts/calculation/matrix.ftlh" as matrix>
<#assign columns = election.matrix>
<@e.frame section="calculation" title=t(election.oneDistrict?then("matrix.caption", "subapportionment.title")) scripts=["matrix.js"]>
  <#if election.stage == "lists">
    <#if election.oneDistrict><p class="notice">${t("sub.oneDistrict", "method.html")}</p></#if>
    <p>${t("sub.text")} ${t("rules.rounding." + election.rules.subRounding)}</p>
    <@blocks.navigation withTotals=true/>
    <div class="matrix-frame">
      <@matrix.panel/>
      <@matrix.table "matrix" t("matrix.caption") columns.withSeats true/>
    </div>
    <p class="note">
      <@rows.matrixLegend/>
      ${election.publishedDivisors?then(t("matrix.published"), t("matrix.ours"))}
    </p>
    <#if election.oneDistrict>
      <#list election.districts[0].lists?filter(list -> list.worked??) as list><div class="named-sum"><@m.party list.party/><@worked.cell list/></div></#list>
    </#if>
    <#if columns.withoutSeats?has_content>
      <h2>${t("matrix.withoutSeats")}</h2>
      <@matrix.table "others" t("matrix.withoutSeats") columns.withoutSeats false/>
    </#if>

    <h2 id="ranges">${t("range.title")}</h2>
    <p>${t("range.text")}</p>
    <div class="columns">
      <@ranges "district" block.districts/>
      <@ranges "party" election.parties/>
    </div>
  <#else>
    <@e.missing/>
    <@blocks.navigation/>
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
