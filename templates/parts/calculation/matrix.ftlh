<#-- Votes and seats of every list, bordered by the divisors. -->
<#import "/parts/layout.ftlh" as layout>
<#import "/parts/marks.ftlh" as m>
<#import "/parts/rows.ftlh" as rows>
<#import "worked.ftlh" as worked>

<#-- columns: the parties to show, by their place in the election. With seats=false it has only votes. -->
<#macro table id caption columns seats>
  <@layout.matrix id, columns?size>
    <table class="matrix" data-matrix="seats votes">
      <caption id="${id}" class="hidden">${caption}</caption>
      <thead>
        <tr>
          <th scope="col">${t("label.district")}</th>
          <#if seats><th scope="col">${t("label.seats")}</th></#if>
          <#list columns as column>
            <#local tag = election.parties[column].tag>
            <th scope="col" data-party="${tag.id}"><@m.party tag/></th>
          </#list>
          <#if seats><th scope="col" class="edge">${t("label.districtDivisor")}</th></#if>
        </tr>
      </thead>
      <tbody>
        <#list (block.districts)!election.districts as district>
          <tr data-district="${district.tag.id}">
            <th scope="row"><@m.link district.tag/></th>
            <#if seats><td class="total"><@m.whole "magnitude" district.seats/></td></#if>
            <#list columns as column>
              <#if district.row[column]??>
                <#local list = district.row[column]>
                <td<#if seats && list.seats == 0> class="zero"</#if>><a href="${list.href}"<#if list.worked??> data-quotient="${list.worked.quotient}" data-way="${list.worked.way}"</#if>><#if election.stage == "lists"><b>${list.seats}</b><#if list.tie?? || list.guaranteed><sup><@rows.seatMark list/></sup></#if> </#if><small>${list.votes}</small></a></td><#t>
              <#else>
                <td><@m.none/></td><#t>
              </#if>
            </#list>
            <#if seats><td class="edge"><#if district.divisor??><@m.figure "district-divisor" district.divisor.value/><#else><@m.none/></#if></td></#if>
          </tr>
        </#list>
      </tbody>
      <#if seats>
        <tfoot>
          <tr>
            <th scope="row">${t("label.seats")}</th>
            <td class="total"><@m.whole "size" election.size/></td>
            <#list columns as column><td class="total" data-party="${election.parties[column].tag.id}"><@m.whole "party-seats" election.parties[column].seats/></td></#list>
            <td class="edge"></td>
          </tr>
          <tr class="divisors">
            <th scope="row">${t("label.partyDivisor")}</th>
            <td></td>
            <#list columns as column>
              <#local party = election.parties[column]>
              <td data-party="${party.tag.id}"><#if party.divisor??><@m.figure "party-divisor" party.divisor.value/><#else><@m.none/></#if></td>
            </#list>
            <td class="edge"></td>
          </tr>
        </tfoot>
      </#if>
    </table>
  </@layout.matrix>
</#macro>

<#-- matrix.js fills this in from the chosen cell. -->
<#macro panel>
  <div class="chosen" id="chosen" role="status">
    <div data-show="prompt"><p><b>${t("matrix.prompt")}</b></p><@worked.key/></div>
    <div data-show="cell" hidden>
      <p><b data-fill="party"></b>, <span data-fill="district"></span> · <a data-fill="link" href="#chosen">${t("matrix.more")}</a></p>
      <p class="sum"><span data-fill="votes"></span> ÷ <span>(<mark data-fill="district-divisor"></mark> × <mark data-fill="party-divisor"></mark>)</span> <span>= <span data-fill="quotient"></span>
        <#list worked.arrows?keys as way><span data-way="${way}" hidden><@worked.arrow way/></span></#list> <b data-fill="seats"></b></span></p>
    </div>
  </div>
</#macro>
