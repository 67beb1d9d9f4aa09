<#-- An election's first page before the day. -->
<#import "/parts/about.ftlh" as about>
<#import "/parts/election.ftlh" as e>
<#import "/parts/status.ftlh" as status>
<@e.frame section="result">
  <p class="lede"><@status.sentence/></p>
  <#if overview.partOf??><p>${t("parts.partOf")} <a href="${overview.partOf.href}">${overview.partOf.title}</a></p></#if>
  <ul class="cards">
    <#if election?? && overview.about.kind != "what_if"><li><h2><a href="lists.html">${t("upcoming.lists")}</a></h2><p>${t("upcoming.lists.text")}</p></li></#if>
    <#list overview.parts as part><li><h2><a href="${part.link.href}">${part.link.title}</a></h2><p>${t("count.seats", part.size)}</p></li></#list>
    <#if overview.previous??><li><h2><a href="${overview.previous.href}">${overview.previous.title}</a></h2><p>${t("upcoming.previous", overview.previous.date)}</p></li></#if>
  </ul>
  <@about.section rules=false/>
</@e.frame>
