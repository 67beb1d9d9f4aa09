<#import "/parts/election.ftlh" as e>
<#import "/parts/notice.ftlh" as text>
<@e.frame section="data" title=t("notice.title") styles=["term.css"]>
  <#if notice??>
    <#if site.handouts || documents?has_content>
      <ul class="chips">
        <#if site.handouts><li><a href="handouts/notice.pdf">${t("notice.pdf")}</a></li></#if>
        <#list documents as document><li><a href="${page.root}data/${overview.folder}/${document.file.href}">${document.title}</a></li></#list>
      </ul>
    </#if>
    <article class="gazette">
      <p class="lede"><b>${overview.about.title}</b><#if overview.about.kind != "real"> (${t("kind." + overview.about.kind)})</#if></p>
      <@text.body table/>
      <@text.appeal/>
      <#if site.name??><p>${site.name}</p></#if>
    </article>
  <#else>
    <@e.missing/>
  </#if>
</@e.frame>

<#-- It has no hidden caption, which a word processor would show. -->
<#macro table id caption rows>
  <div class="scroll" role="region" tabindex="0" aria-label="${caption}"><table><#nested></table></div>
</#macro>
