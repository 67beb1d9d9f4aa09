<#import "/parts/election.ftlh" as e>
<#import "/parts/layout.ftlh" as layout>
<#import "/parts/marks.ftlh" as m>
<#import "/parts/matrix.ftlh" as matrix>
<#assign all = 0..<election.parties?size>
<@e.frame section="calculation" title=t("subapportionment.title") scripts=["matrix.js"]>
  <#if election.stage == "lists">
    <#assign withoutSeats = all?filter(column -> election.parties[column].seats == 0)>
    <p>${t("sub.text")} ${t("rules.rounding." + election.rules.subRounding)}</p>
    <div class="matrix-frame">
      <@matrix.panel/>
      <@matrix.table "matrix" t("matrix.caption") all?filter(column -> election.parties[column].seats gt 0) true/>
    </div>
    <p class="note">
      ${t("matrix.legend")}
      <#if election.rules.winnerTakesOne>${t("matrix.legend.guaranteed")}</#if>
      <#if election.ties?has_content>${t("matrix.legend.tie")}</#if>
      ${election.publishedDivisors?then(t("matrix.published"), t("matrix.ours"))}
    </p>
    <#if withoutSeats?has_content>
      <h2>${t("matrix.withoutSeats")}</h2>
      <@matrix.table "others" t("matrix.withoutSeats") withoutSeats false/>
    </#if>

    <h2 id="ranges">${t("range.title")}</h2>
    <p>${t("range.text")}</p>
    <div class="columns">
      <@ranges "district" election.districts/>
      <@ranges "party" election.parties/>
    </div>
  <#else>
    <@e.missing/>
    <@matrix.table "matrix" t("label.votes") all false/>
  </#if>
  <@e.onward "divisors"/>
</@e.frame>

<#macro ranges kind entries>
  <@layout.table id=kind + "-ranges" caption=t("range.caption." + kind)>
    <thead><tr><th scope="col">${t("label." + kind)}</th><th scope="col">${t("label.divisor")}</th><th scope="col">${t("label.range")}</th></tr></thead>
    <tbody>
      <#list entries?filter(entry -> entry.divisor??) as entry>
        <tr data-${kind}="${entry.tag.id}"><th scope="row"><@m.link entry.tag/></th><td><b><@m.figure kind + "-divisor" entry.divisor.value/></b></td><td><@m.leeway entry.divisor/></td></tr>
      </#list>
    </tbody>
  </@layout.table>
</#macro>
