<#import "/parts/election.ftlh" as e>
<#import "/parts/layout.ftlh" as layout>
<#import "/parts/marks.ftlh" as m>
<#import "/parts/places.ftlh" as parts>
<#import "/parts/search.ftlh" as search>
<#assign subject = municipalityTable.subject>
<#assign title = (subject == "share")?then(t("municipalities.share.title", municipalityTable.party.label), t("municipalities." + subject + ".title"))>

<#macro words figure>
  <#switch figure.case>
    <#on "percentage">${t("percent", figure.percent)}<#t>
    <#on "strongest">${series(figure.parties?map(party -> party.label))}, ${t("percent", figure.percent)}<#t>
    <#on "uncounted">${t("progress.uncounted")}<#t>
    <#on "counted">${t("municipalities.isCounted")}<#t>
    <#on "no_list">${t("list.absent")}<#t>
    <#on "no_votes">${t("municipalities.noVotes")}<#t>
    <#on "not_given">${t("municipalities.notGiven")}<#t>
  </#switch>
</#macro>

<#-- The table below says all that the map does, so the map is left to the eye and the pointer. -->
<#macro map>
  <figure class="place-map split-fixed">
    <svg viewBox="0 0 ${election.map.width?c} ${election.map.height?c}" aria-hidden="true" fill-rule="evenodd" stroke-linejoin="round">
      <defs>
        <pattern id="uncounted" width="8" height="8" patternUnits="userSpaceOnUse"><path d="M-2 2l4-4M0 8l8-8M6 10l4-4" stroke="#7c8594" stroke-width="1.2"/></pattern>
        <path id="borders" d="<#list election.map.shapes as shape>${shape.path}</#list>"/>
      </defs>
      <use href="#borders" fill="#ffffff"/>
      <g stroke="#1b2330" stroke-width="0.45" pointer-events="all">
        <#list municipalityTable.rows?filter(row -> row.path??) as row>
          <a href="${row.tag.href}" tabindex="-1"><path d="${row.path}" fill="${row.paint.color}" fill-opacity="${row.paint.opacity}"><title>${row.tag.name} – <@words row.figure/></title></path></a><#lt>
        </#list>
      </g>
      <use href="#borders" fill="none" stroke="#1b2330" stroke-width="1.8" pointer-events="none"/>
    </svg>
    <figcaption class="legend">
      <#list municipalityTable.legend as entry>
        <span class="party"><svg class="swatch" aria-hidden="true"><rect width="100%" height="100%" fill="${entry.paint.color}" fill-opacity="${entry.paint.opacity}"/></svg><#t>
        <#switch entry.case>
          <#on "of_party">${entry.party.label}<#t>
          <#on "level">${t("municipalities.level")}<#t>
          <#on "range">${t(entry.includesEnd?then("municipalities.range.closed", "municipalities.range"), entry.from, t("percent", entry.to))}<#t>
          <#on "plain"><@words entry.figure/><#t>
        </#switch>
        </span><#lt>
      </#list>
      <span class="note">${t("municipalities.borders")}</span>
    </figcaption>
  </figure>
</#macro>

<@e.frame section="districts" title=title styles=["places.css"] scripts=["search.js", "sort.js"]>
  <@parts.tables municipalityTable.href/>
  <div<#if places.mapped> class="split"</#if>>
    <#if places.mapped><@map/></#if>
    <div>
      <@search.filter "municipalities-table" t("municipalities.filter")/>
      <@layout.table id="municipalities-table" caption=title class="listing narrow" quiet=true>
        <thead>
          <tr>
            <th scope="col" data-sort="text" aria-sort="ascending">${t("municipalities.column")}</th>
            <#if subject == "strongest" || subject == "counted"><th scope="col" data-sort="text" class="text">${t("municipalities." + subject)}</th></#if>
            <th scope="col" data-sort="down"><#if subject == "counted">${t("municipalities.awaitedElectorate")}<#elseif subject == "turnout">${t("label.turnout")}<#else>${t("label.share")}</#if></th>
          </tr>
        </thead>
        <tbody>
          <#list municipalityTable.rows?sort_by(["tag", "name"]) as row>
            <#assign figure = row.figure>
            <tr><th scope="row"><a href="${row.tag.href}">${row.tag.name}</a> <small>${row.district.name}</small></th><#t>
            <#if figure.case == "strongest">
              <td class="text"><#list figure.parties as party><@m.party party ""/> </#list></td><td data-value="${figure.percent.plain}">${t("percent", figure.percent)}</td><#t>
            <#elseif figure.case == "percentage">
              <td data-value="${figure.percent.plain}"><@words figure/></td><#t>
            <#elseif subject == "counted" && figure.electorate??>
              <td class="text"><@words figure/></td><td data-value="${figure.electorate?c}">${figure.electorate}</td><#t>
            <#elseif subject == "strongest" || subject == "counted">
              <td class="text"><@words figure/></td><td></td><#t>
            <#else>
              <td><@words figure/></td><#t>
            </#if>
            </tr><#lt>
          </#list>
        </tbody>
      </@layout.table>
    </div>
  </div>
</@e.frame>
