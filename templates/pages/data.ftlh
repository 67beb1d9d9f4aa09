<#import "/parts/election.ftlh" as e>
<#assign folder = page.root + "data/" + overview.folder + "/">
<#assign embeds = {"hemicycle": 560, "seats": 240 + 60 * overview.chamber.rows?size}>
<@e.frame section="data" title=t("data.title")>
  <#list downloads?filter(file -> !file.input)>
    <ul class="files">
      <#items as file>
        <li><a href="${folder}${file.href}" download>${file.name}</a> <span>${t("data.file." + file.name)} ${t("data.size", file.kilobytes)}</span></li>
      </#items>
    </ul>
  </#list>
  <#list overview.parts>
    <p>${t("data.parts")}</p>
    <ul><#items as part><li><a href="${part.link.href?remove_ending("index.html")}data.html">${part.link.title}</a></li></#items></ul>
  </#list>

  <#if site.handouts && election?? && election.stage == "lists">
    <h2>${t("data.handouts")}</h2>
    <ul class="files">
      <#list ["explainer", "record", "worksheet"] as name>
        <li><a href="handouts/${name}.pdf">${name}.pdf</a> <span>${t("data.handout." + name)}</span></li>
      </#list>
    </ul>
    <p>${t("data.handout.districts")}</p>
    <ul class="chips">
      <#list election.districts as district><li><a href="handouts/district-${district.tag.slug}.pdf">${district.tag.name}</a></li></#list>
    </ul>
  </#if>

  <h2>${t("data.newsrooms")}</h2>
  <ul class="files">
    <#list ["hemicycle", "shares"] + ((election.map)??)?then(["map"], []) as name>
      <li><a href="chart-${name}.svg">chart-${name}.svg</a> <span>${t("data.chart." + name)}</span></li>
    </#list>
    <#list embeds as name, height>
      <li>
        <a href="embed-${name}.html">embed-${name}.html</a> <span>${t("data.embed." + name)}</span>
        <#assign address = (site.baseUrl!"…/") + page.language + "/" + overview.folder + "/embed-" + name + ".html">
        <code>&lt;iframe src="${address}" title="${overview.about.title?replace("&", "&amp;")?replace('"', "&quot;")}" width="100%" height="${height?c}"&gt;&lt;/iframe&gt;</code>
      </li>
    </#list>
  </ul>

  <h2>${t("data.input")}</h2>
  <p>${t("data.input.text", page.root + "SHA256SUMS")}</p>
  <ul class="files">
    <#list downloads?filter(file -> file.input) as file>
      <li><a href="${folder}${file.href}" download>${file.name}</a> <span>${t("data.size", file.kilobytes)}</span> <code>SHA-256 ${file.checksum}</code></li>
    </#list>
  </ul>
  <p class="note">${t("data.schemas", page.root + "schema/results.schema.json", page.root + "schema/election.schema.json")}</p>
</@e.frame>
