<#-- A count's time is local and has no zone. Atom needs one, and only the order matters to feed readers. -->
<#assign home = site.baseUrl + page.language + "/">
<?xml version="1.0" encoding="utf-8"?>
<feed xmlns="http://www.w3.org/2005/Atom" xml:lang="${page.language}">
  <title>${site.name!t("site.name")}</title>
  <id>${home}feed.xml</id>
  <link rel="self" href="${home}feed.xml"/>
  <link href="${home}index.html"/>
  <updated>${(updated.plain)!"1970-01-01T00:00:00"}Z</updated>
  <author><name>${site.name!t("site.name")}</name></author>
  <#list elections as entry>
    <#assign summary = entry.summary>
    <entry>
      <title>${summary.title}</title>
      <id>${home}${entry.href}</id>
      <link href="${home}${entry.href}"/>
      <updated>${summary.updated.plain}Z</updated>
      <summary>${summary.date}, ${t("status." + summary.status)}<#if summary.kind != "real">, ${t("kind." + summary.kind)}</#if>. ${t("count.seats", summary.seats)}<#list summary.shares> · <#items as share>${share.party} ${share.seats}<#sep>, </#items></#list></summary>
    </entry>
  </#list>
</feed>
