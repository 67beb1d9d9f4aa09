<#import "/parts/election.ftlh" as e>
<#import "/parts/layout.ftlh" as layout>
<#import "/parts/marks.ftlh" as m>
<@e.frame section="why" title=t("comparison.title")>
  <p class="notice notice-strong"><strong>${t("comparison.unofficial")}</strong></p>
  <#if election.comparison??>
    <#assign methods = election.comparison.methods>
    <div class="prose">${prose("why", "comparison")}</div>
    <@layout.table id="methods-table" caption=t("comparison.caption") class="grid methods">
      <thead>
        <tr><th scope="col">${t("label.party")}</th><#list methods as each><th scope="col">${t("methods." + each.method)}</th></#list></tr>
      </thead>
      <tbody>
        <#list election.comparison.rows as row>
          <tr><th scope="row"><@m.party row.party/></th><#list row.seats as each><td><@seats each/></td></#list></tr>
        </#list>
        <#if election.comparison.anyOpen>
          <tr><th scope="row">${t("seats.open")}</th><#list methods as each><td>${each.open}</td></#list></tr>
        </#if>
      </tbody>
      <tfoot>
        <tr><th scope="row"><a href="${page.home}glossary.html#gallagher">${t("comparison.gallagher")}</a></th><#list methods as each><td>${each.gallagher}</td></#list></tr>
        <tr><th scope="row"><a href="${page.home}glossary.html#loosemore-hanby">${t("comparison.loosemoreHanby")}</a></th><#list methods as each><td>${each.loosemoreHanby}</td></#list></tr>
        <tr><th scope="row">${t("comparison.withoutEffect")}</th><#list methods as each><td>${t("percent", each.withoutEffect)}</td></#list></tr>
        <tr><th scope="row">${t("comparison.unrepresented")}</th><#list methods as each><td>${t("percent", each.unrepresented)}</td></#list></tr>
      </tfoot>
    </@layout.table>
    <div class="prose">${prose("why", "indices")}</div>

    <#if election.comparison.shares??>
      <#assign shares = election.comparison.shares>
      <div class="prose">
        ${prose("why", "fair-shares")}
        <p><#if shares.wrongTotals gt 0>${t("comparison.wrongTotals", shares.wrongTotals)}<#else>${t("comparison.rightTotals")}</#if></p>
      </div>
      <@layout.matrix "shares-table", shares.parties?size>
        <table class="matrix fair">
          <caption id="shares-table" class="hidden">${t("comparison.shares")}</caption>
          <thead>
            <tr><th scope="col">${t("label.district")}</th><#list shares.parties as party><th scope="col"><@m.party party/></th></#list><th scope="col" class="edge">${t("label.total")}</th></tr>
          </thead>
          <tbody>
            <#list shares.rows as row>
              <tr>
                <th scope="row">${row.district.name}</th>
                <#list shares.parties as party>
                  <#assign share = row.shares[party?index]!"">
                  <td><#if share?has_content><b>${share.rounded}</b><#if share.controlled != share.rounded> (${share.controlled})</#if> <small>${share.share}</small><#else><@m.none/></#if></td><#t>
                </#list>
                <td class="edge"><@seats row.total/></td>
              </tr>
            </#list>
          </tbody>
          <tfoot>
            <tr class="divisors"><th scope="row">${t("label.total")}</th><#list shares.partyTotals as total><td><@seats total/></td></#list><td class="edge"></td></tr>
          </tfoot>
        </table>
      </@layout.matrix>
      <p class="note">${t("comparison.legend")}</p>
      <div class="prose">
        ${prose("why", "controlled")}
        <p><#if shares.controlledDiffers gt 0>${t("comparison.controlledDiffers", shares.controlledDiffers)}<#else>${t("comparison.controlledAgrees")}</#if></p>
      </div>
    </#if>
  <#else>
    <@e.missing "comparison"/>
  </#if>
  <p class="onward"><a href="${page.home}questions.html">${t("nav.next", t("questions.title"))}</a></p>
</@e.frame>

<#macro seats each>${each.seats}<#if each.excess != 0>&nbsp;(<@m.change each.excess/>)</#if></#macro>
