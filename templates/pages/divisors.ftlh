<#import "/parts/election.ftlh" as e>
<#import "/parts/marks.ftlh" as m>
<#import "/parts/why.ftlh" as why>
<@e.frame section="calculation" title=t("divisors.title")>
  <div class="prose">${prose("why", "search")}</div>
  <#if election.trace??>
    <ol class="passes">
      <#list election.trace.passes as pass>
        <li>
          <h2>${t("trace.pass." + pass.fitted, pass?counter)}</h2>
          <p class="pair"><@m.bar pass.bar "#8a8f98"/><b>${t("trace.misplaced", pass.misplaced)}</b></p>
          <#if pass.off?has_content>
            <p>${t("trace.off." + pass.fitted)} <#list pass.off as each>${each.of.label}&nbsp;(<@m.change each.seats/>)<#sep>, </#list>.</p>
          <#else>
            <p>${t("trace.done")}</p>
          </#if>
          <details<#if pass?is_first> open</#if>>
            <summary>${t("trace.divisors")}</summary>
            <p><#list pass.divisors as setting>${t("pair", setting.of.label, setting.divisor)}<#sep> · </#list></p>
          </details>
        </li>
      </#list>
    </ol>
    <#if election.trace.transfers?has_content>
      <div class="prose">${prose("why", "transfer")}</div>
      <@why.chains election.trace.transfers/>
    </#if>
    <div class="prose">${prose("why", "found")}</div>
  <#else>
    <@e.missing "trace"/>
  </#if>
  <p class="onward"><a href="check.html">${t("nav.next", t("nav.check"))}</a></p>
</@e.frame>
