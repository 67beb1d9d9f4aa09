<#import "/parts/archive.ftlh" as archive>
<#import "/parts/count.ftlh" as count>
<#import "/parts/status.ftlh" as status>
<#assign home = site.baseUrl + page.language + "/">
<?xml version="1.0" encoding="utf-8"?>
<feed xmlns="http://www.w3.org/2005/Atom" xml:lang="${page.language}">
  <title>${site.name!t("site.name")}</title>
  <id>${home}feed.xml</id>
  <link rel="self" href="${home}feed.xml"/>
  <link href="${home}index.html"/>
  <updated>${(elections[0].timestamp)!"1970-01-01T00:00:00Z"}</updated>
  <author><name>${site.name!t("site.name")}</name></author>
  <#list elections as entry>
    <#assign summary = entry.summary>
    <entry>
      <title>${summary.title}<#if summary.kind != "real"> (${t("kind." + summary.kind)})</#if></title>
      <id>${home}${entry.href}</id>
      <link href="${home}${entry.href}"/>
      <updated>${entry.timestamp}</updated>
      <summary>${summary.date}<#if status.hasStatus(summary.status, summary.kind)>, ${t("status." + status.standing(summary))}</#if><@count.brief summary/><#if summary.kind != "real">, ${t("kind." + summary.kind)}</#if>. <@archive.seats summary summary.shares?size/></summary>
    </entry>
  </#list>
</feed>
