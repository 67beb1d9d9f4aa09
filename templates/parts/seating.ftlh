<#-- A hemicycle of any seating, which is whatever has a "size", "groups" and a "dotRadius". The nested content names a group. -->
<#import "marks.ftlh" as m>

<#-- The drawing of 720 × 380. numbered: whether each group has its number of seats beside it. -->
<#macro dots seating numbered>
  <#list seating.groups as group>
    <#local name><#nested group></#local>
    <g <#if group.open>fill="none" stroke="#8a8f98" stroke-width="2"<#else>class="seats" fill="${(group.party.color)!"#8a8f98"}"</#if>><title>${t("pair", name, t("count.seats", group.seats))}</title><#t>
      <#list group.wedge.dots as dot><circle cx="${dot.x}" cy="${dot.y}" r="${seating.dotRadius}"/></#list><#t>
      <#if group.wedge.sector??><path d="${group.wedge.sector}"/></#if></g><#lt>
    <#if group.wedge.label?? && numbered && seating.groups?size gt 1>
      <text x="${group.wedge.label.x}" y="${group.wedge.label.y}" dy="8" font-size="24" font-weight="600" text-anchor="middle" fill="currentColor">${group.seats}</text>
    </#if>
  </#list>
  <text x="360" y="326" font-size="60" font-weight="700" text-anchor="middle" fill="currentColor">${seating.size}</text>
  <text x="360" y="360" font-size="24" text-anchor="middle" fill="currentColor">${t("label.seatsOf", seating.size)}</text>
</#macro>

<#macro figure seating numbered description>
  <figure class="hemicycle">
    <svg viewBox="0 0 720 380" role="img" aria-label="${description} <#list seating.groups as group><#local name><#nested group></#local>${t("pair", name, group.seats)}<#sep>, </#list>">
      <@dots seating numbered; group><#nested group></@dots>
    </svg>
    <figcaption class="legend">
      <#list seating.groups as group>
        <span class="party"><#if group.open><span class="dot dot-open"></span><#else><@m.dot color=(group.party.color)!"#8a8f98"/></#if><#nested group> <b>${group.seats}</b></span>
      </#list>
    </figcaption>
  </figure>
</#macro>
