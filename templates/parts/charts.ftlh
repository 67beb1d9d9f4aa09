<#-- The drawings. They carry their colours in attributes, so that they also work as files of their own. -->
<#import "marks.ftlh" as m>
<#import "status.ftlh" as status>

<#function groupName group>
  <#if group.party??><#return group.party.label></#if>
  <#return group.open?then(overview.chamber.known?then(t("seats.open"), t("seats.unknown")), t("seats.unaffiliated"))>
</#function>

<#macro groupList>
  <#list overview.chamber.groups as group>${t("pair", groupName(group), group.seats)}<#sep>, </#list><#t>
</#macro>

<#-- The seats, in a drawing of 720 × 380. -->
<#macro seats>
  <#local chamber = overview.chamber>
  <#list chamber.groups as group>
    <g <#if group.open>fill="none" stroke="#8a8f98" stroke-width="2"<#else>class="seats" fill="${(group.party.color)!"#8a8f98"}"</#if>><title>${t("pair", groupName(group), t("count.seats", group.seats))}</title><#t>
      <#list group.wedge.dots as dot><circle cx="${dot.x}" cy="${dot.y}" r="${chamber.dotRadius}"/></#list><#t>
      <#if group.wedge.sector??><path d="${group.wedge.sector}"/></#if></g><#lt>
    <#if group.wedge.label?? && chamber.known>
      <text x="${group.wedge.label.x}" y="${group.wedge.label.y}" dy="8" font-size="24" font-weight="600" text-anchor="middle" fill="currentColor">${group.seats}</text>
    </#if>
  </#list>
  <text x="360" y="326" font-size="60" font-weight="700" text-anchor="middle" fill="currentColor">${chamber.size}</text>
  <text x="360" y="360" font-size="24" text-anchor="middle" fill="currentColor">${t("label.seatsOf", chamber.size)}</text>
</#macro>

<#macro hemicycle>
  <figure class="hemicycle">
    <svg viewBox="0 0 720 380" role="img" aria-label="${t("chart.hemicycle")} <@groupList/>">
      <@seats/>
    </svg>
    <figcaption class="legend">
      <#list overview.chamber.groups as group>
        <span class="party"><#if group.open><span class="dot dot-open"></span><#else><@m.dot color=(group.party.color)!"#8a8f98"/></#if>${groupName(group)} <b>${group.seats}</b></span>
      </#list>
    </figcaption>
  </figure>
</#macro>

<#-- The districts, coloured by their strongest list; or, for one party, shaded by its share of the votes. -->
<#macro areas linked party="">
  <#list election.districts?filter(each -> each.shape??) as district>
    <#if party?has_content>
      <#local list = party.lists?filter(each -> each.district.id == district.tag.id)?first!"">
      <#local says = list?has_content?then(t("percent", list.share), t("list.absent"))>
      <#local paint>fill="${party.tag.color}" fill-opacity="${list?has_content?then(list.partyBar, "0")}%"</#local>
    <#else>
      <#local says = district.strongest?has_content?then(series(district.strongest?map(each -> each.party.label)), t("progress.uncounted"))>
      <#local paint>fill="${(district.strongest?size == 1)?then(district.strongest[0].party.color, "#8a8f98")}" fill-opacity="${district.strongest?has_content?then("70", "15")}%"</#local>
    </#if>
    <#if linked><a href="${district.tag.href}" aria-label="${t("pair", district.tag.name, says)}"></#if><#t>
    <path d="${district.shape.path}" ${paint} fill-rule="evenodd" stroke="currentColor" stroke-linejoin="round"><title>${t("pair", district.tag.name, says)}</title></path><#t>
    <#if linked></a></#if>
  </#list>
  <g class="map-labels" font-size="20" text-anchor="middle" fill="currentColor" stroke="#ffffff" stroke-width="4" stroke-linejoin="round" paint-order="stroke" pointer-events="none" aria-hidden="true">
    <#list election.districts?filter(each -> each.shape?? && each.shape.room gt 10 * each.tag.name?length) as district>
      <text x="${district.shape.x?c}" y="${district.shape.y?c}" dy="7">${district.tag.name}</text>
    </#list>
  </g>
</#macro>

<#function mapParties>
  <#return election.parties?filter(party -> election.districts?filter(district -> district.strongest?size == 1 && district.strongest[0].party.id == party.tag.id)?has_content)>
</#function>

<#macro map party="">
  <#local caption = party?has_content?then(t("chart.map.party", party.tag.label), t("chart.map"))>
  <figure class="map">
    <svg viewBox="0 0 ${election.map.width?c} ${election.map.height?c}" role="group" aria-label="${caption}">
      <@areas true party/>
    </svg>
    <figcaption class="legend">
      <span>${caption}</span>
      <#if !party?has_content><#list mapParties() as each><@m.party each.tag ""/> </#list></#if>
    </figcaption>
  </figure>
</#macro>

<#-- A chart as a file, 760 wide: title and status above the nested drawing, which is this high. -->
<#macro file height subtitle description>
  <#local title = overview.about.title>
  <#local line><@status.line/></#local>
  <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 760 ${(height + 140)?c}" role="img" aria-labelledby="title description" lang="${page.language}" font-family="Inter, 'Helvetica Neue', Arial, sans-serif" color="#1b2330">
    <title id="title">${title}</title>
    <desc id="description">${line}. ${description}</desc>
    <rect width="100%" height="100%" fill="#ffffff"/>
    <g fill="#1b2330">
      <text x="20" y="38" font-size="${[24, 1250 / title?length]?min?floor?c}" font-weight="700">${title}</text>
      <text x="20" y="62" font-size="${[15, 1300 / line?markup_string?length]?min?floor?c}"<#if overview.status == "interim"> font-weight="700" fill="#9a3412"</#if>>${line}</text>
      <text x="20" y="86" font-size="15">${subtitle}</text>
      <g transform="translate(20 100)">
        <#nested>
      </g>
      <text x="20" y="${(height + 124)?c}" font-size="13" fill="#566070">${t("embed.source", site.name!t("site.name"))}</text>
    </g>
  </svg>
</#macro>

<#-- One entry of a file's legend, which has three columns and starts at y. -->
<#macro legendEntry index y color text hollow=false>
  <#local x = 240 * (index % 3), row = y + 26 * (index / 3)?floor>
  <circle cx="${(x + 8)?c}" cy="${row?c}" r="7" fill="${hollow?then("none", color)}" stroke="#566070"/>
  <text x="${(x + 22)?c}" y="${(row + 5)?c}" font-size="15">${text}</text>
</#macro>
