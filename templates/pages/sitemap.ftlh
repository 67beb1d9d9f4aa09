<?xml version="1.0" encoding="utf-8"?>
<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
  <#list page.languages as language>
    <#list addresses as address>
      <url><loc>${site.baseUrl}${language}/${address}</loc></url>
    </#list>
  </#list>
</urlset>
