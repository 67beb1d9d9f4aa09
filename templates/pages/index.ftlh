<#import "/parts/archive.ftlh" as archive>
<#import "/parts/count.ftlh" as count>
<#import "/parts/layout.ftlh" as layout>
<#import "/parts/status.ftlh" as status>
<@layout.document title=site.name!t("site.name")>
  <h1>${t("index.title")}</h1>
  <#if welcome??><div class="prose">${markdown(welcome, 2, page.home)}</div><#else><p class="lede">${t("site.description")}</p></#if>
  <#list years as year>
    <h2>${year.year}</h2>
    <ul class="cards archive">
      <#list year.elections as entry>
        <#assign summary = entry.summary>
        <li>
          <h3><a href="${page.home}${entry.href}">${summary.title}</a></h3>
          <p class="band-facts"><time datetime="${summary.date.plain}">${summary.date}</time> <@status.badges summary summary.kind/></p>
          <#assign state><@count.brief summary/></#assign>
          <#if state?has_content><p class="note">${t("status." + status.standing(summary))}${state}</p></#if>
          <#if entry.bar?has_content>
            <svg class="stack" aria-hidden="true"><#list entry.bar as segment><rect x="${segment.from}%" width="${segment.width}%" height="100%" fill="${segment.color}"/></#list></svg>
          </#if>
          <p class="note"><@archive.seats summary 8/></p>
        </li>
      </#list>
    </ul>
  <#else>
    <p>${t("index.empty")}</p>
  </#list>
  <#if years?filter(year -> year.elections?filter(entry -> count.isOpen(entry.summary))?has_content)?has_content><@count.offer/></#if>
</@layout.document>
