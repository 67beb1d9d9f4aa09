<#import "/parts/election.ftlh" as e>
<#import "/parts/layout.ftlh" as layout>
<#import "/parts/marks.ftlh" as m>
<#assign place = municipality, result = place.result>
<@e.frame section="districts" title=place.tag.name styles=["places.css"]>
  <p class="lede">
    <#switch result.case>
      <#on "strongest">${t("municipality.strongest", series(result.parties?map(party -> party.label)), t("percent", result.percent), result.parties?size)}
      <#on "uncounted">${t("municipality.uncounted")}
      <#on "no_votes">${t("municipality.noVotes")}
    </#switch>
  </p>
  <div<#if place.shape??> class="split"</#if>>
    <div>
      <#if place.lists?has_content>
        <@layout.table id="lists-table" caption=t("municipality.caption", place.tag.name) class="barred" quiet=true>
          <thead>
            <tr>
              <th scope="col">${t("label.list")}</th>
              <th scope="col">${t("label.votes")}</th>
              <th scope="col" class="bar-column">${t("label.share")}</th>
              <#if place.comparison??><th scope="col">${t("municipality.points")}</th></#if>
            </tr>
          </thead>
          <tbody data-district="${place.district.id}" data-municipality="${place.tag.id}">
            <#list place.lists as list>
              <tr data-party="${list.party.id}">
                <th scope="row"><@m.party list.party "municipalities-party-" + list.party.slug + ".html"/></th>
                <td><@m.whole "municipality-votes" list.votes/></td>
                <td><span class="pair"><@m.bar list.bar list.party.color/><span>${t("percent", list.share)}</span></span></td>
                <#if place.comparison??><td>${list.change!t("change.new")}</td></#if>
              </tr>
            </#list>
          </tbody>
        </@layout.table>
      </#if>
      <#if place.comparison??>
        <p class="note">
          ${t("change.against", overview.previous.title)}
          <#if place.comparison.mergedFrom?has_content>${t("municipality.formerly", series(place.comparison.mergedFrom))}</#if>
          <#if place.comparison.departed??>${t("municipality.departed", t("percent", place.comparison.departed))}</#if>
        </p>
      </#if>
      <#if place.electorate?? || place.ballots?? || place.blankBallots?? || place.invalidBallots??>
        <p>
          <#if place.turnout??>
            ${t("pair", t("label.turnout"), t("turnout.text", t("percent", place.turnout.percent), place.turnout.ballots, place.turnout.electorate))}.
          <#else>
            <#if place.electorate??>${t("pair", t("municipality.electorate"), place.electorate)}.</#if>
            <#if place.ballots??>${t("pair", t("municipality.ballots"), place.ballots)}.</#if>
          </#if>
          <#if place.blankBallots??>${t("pair", t("municipality.blank"), place.blankBallots)}.</#if>
          <#if place.invalidBallots??>${t("pair", t("municipality.invalid"), place.invalidBallots)}.</#if>
        </p>
      </#if>
      <p class="notice">
        ${t("municipality.district", place.district.name)}
        <a href="${place.district.href}"><b>${t("municipality.toDistrict")}</b></a>
      </p>
      <#list place.candidates>
        <h2>${t("municipality.candidates")}</h2>
        <@layout.table id="candidates-table" caption=t("municipality.candidates") class="members narrow" quiet=true>
          <thead><tr><th scope="col">${t("label.name")}</th><th scope="col" class="text">${t("label.list")}</th><th scope="col">${t("label.candidateVotes")}</th></tr></thead>
          <tbody>
            <#items as each><tr><th scope="row">${each.name}</th><td class="text"><@m.party each.party ""/></td><td>${each.votes}</td></tr></#items>
          </tbody>
        </@layout.table>
      </#list>
    </div>
    <#if place.shape??>
      <#assign width = election.map.width?c, height = election.map.height?c>
      <figure class="locator">
        <svg viewBox="0 0 ${width} ${height}" role="img" aria-label="${t("municipality.location", place.tag.name)}">
          <image href="municipalities-outline.svg" width="${width}" height="${height}"/>
          <path d="${place.shape.path}"/>
          <#if place.shape.room lt 30><circle cx="${place.shape.x?c}" cy="${place.shape.y?c}" r="34"/></#if>
        </svg>
      </figure>
    </#if>
  </div>
  <p><a href="municipalities.html">${t("municipality.all")}</a></p>
</@e.frame>
