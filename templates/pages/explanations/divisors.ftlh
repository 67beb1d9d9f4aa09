<#import "/parts/election.ftlh" as e>
<#import "/parts/layout.ftlh" as layout>
<#import "/parts/marks.ftlh" as m>
<#import "/parts/explanations/why.ftlh" as why>
<@e.frame section="calculation" title=t("divisors.title") styles=["explanations.css"] scripts=["trace.js"]>
  <#if election.oneDistrict>
    <p>${t("trace.oneDistrict", "method.html")}</p>
  <#else>
    <div class="prose">${prose("why", "search")}</div>
    <#if election.trace??>
      <@run election.trace/>
    <#elseif election.comparison??>
      <p class="notice">${t("trace.none")}</p>
    <#else>
      <@e.missing "trace"/>
    </#if>
  </#if>
  <p class="onward"><a href="check.html">${t("nav.next", t("nav.check"))}</a></p>
</@e.frame>

<#macro run trace>
  <p>${t("trace.intro")}</p>
  <div class="stepper" hidden>
    <button type="button" data-step="-1">${t("trace.previous")}</button>
    <button type="button" data-step="1">${t("trace.next")}</button>
    <label><input type="checkbox"> ${t("trace.all")}</label>
    <span class="hidden" role="status"></span>
  </div>
  <ol class="passes trace">
    <#list trace.passes as pass>
      <li>
        <h2 id="pass-${pass?counter?c}">${t("trace.pass." + pass.fitted, pass?counter)}</h2>
        <p class="pair"><@m.bar pass.bar "#8a8f98"/><b>${t("trace.misplaced", pass.misplaced)}</b></p>
        <#if pass.matrix??>
          <@seats pass.matrix "pass-" + pass?counter?c, pass.onTie/>
        <#else>
          <details>
            <summary>${t("trace.divisors")}</summary>
            <p><#list pass.divisors as setting>${t("pair", setting.of.label, setting.divisor)}<#sep> · </#list></p>
          </details>
        </#if>
        <#if pass.onTie><p class="notice">${t("trace.onTie")}</p></#if>
        <#if pass.off?has_content>
          <p>${t("trace.off." + pass.fitted)} <#list pass.off as each>${each.of.label}&nbsp;(<@m.change each.seats/>)<#sep>, </#list>.</p>
        <#else>
          <p>${t(pass.onTie?then("trace.done.onTie", "trace.done"))}</p>
        </#if>
      </li>
    </#list>
    <#if trace.transfers?has_content>
      <li>
        <div class="prose">${prose("why", "transfer")}</div>
        <@why.chains trace.transfers/>
        <#if trace.end??><span id="end" class="hidden">${t("trace.end")}</span><@seats trace.end "end" false/></#if>
      </li>
    </#if>
  </ol>
  <#if trace.tied>
    <p class="notice">${t("trace.tied")}</p>
    <#if trace.exchanges?has_content><@why.chains trace.exchanges/></#if>
  </#if>
  <div class="prose">${prose("why", "found")}</div>
</#macro>

<#macro seats matrix label onTie>
  <@layout.matrix label, matrix.parties?size>
    <table class="matrix">
      <thead>
        <tr>
          <th scope="col">${t("label.district")}</th>
          <#list matrix.parties as party><th scope="col"><@m.party party.of ""/><@divisor party/></th></#list>
          <th scope="col" class="edge">${t("label.total")}</th>
        </tr>
      </thead>
      <tbody>
        <#list matrix.districts as row>
          <tr>
            <th scope="row">${row.total.of.label}<@divisor row.total/></th><#t>
            <#list matrix.parties as party>
              <#local cell = row.cells[party?index]!"">
              <td><#if cell?has_content><#if cell.changed><mark>${cell.seats}</mark><#else><b>${cell.seats}</b></#if><#if cell.tied>*<#elseif cell.raised>†</#if> <small>${cell.votes}</small><#else><@m.none/></#if></td><#t>
            </#list>
            <@total row.total "edge"/><#t>
          </tr>
        </#list>
      </tbody>
      <tfoot>
        <tr class="divisors"><th scope="row">${t("label.total")}</th><#list matrix.parties as party><@total party "total"/></#list><td class="edge"></td></tr>
      </tfoot>
    </table>
  </@layout.matrix>
  <p class="note legend">
    <span>${t("trace.key.cell")}</span>
    <#if matrix.parties[0].divisor??><span>÷ ${t("trace.divisors")}</span></#if>
    <#if matrix.changed><span><mark>${t("trace.key.changed")}</mark></span></#if>
    <#if onTie><span>* ${t("trace.key.tied")}</span></#if>
    <#if matrix.raised><span>† ${t("trace.key.raised")}</span></#if>
  </p>
</#macro>

<#macro divisor line><#if line.divisor??> <small>÷&nbsp;${line.divisor}</small></#if></#macro>

<#macro total line class>
  <#if line.excess == 0><td class="${class}">${line.seats}&nbsp;✓</td><#else><td class="${class} marked">${line.seats} <small>${t("trace.due", line.due)}</small></td></#if><#t>
</#macro>
