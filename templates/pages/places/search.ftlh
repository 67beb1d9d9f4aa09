<#import "/parts/election.ftlh" as e>
<#import "/parts/search.ftlh" as search>
<#-- search.js reads the items of class "index" as its entries. -->
<@e.frame section="" title=t("search.title") styles=["places.css"] scripts=["search.js"]>
  <@search.box linked=false/>
  <ul class="chips">
    <#if municipalities?has_content><li><a href="#municipalities">${t("municipalities.title")}</a></li></#if>
    <li><a href="#districts">${t("districts.title")}</a></li>
    <li><a href="#parties">${t("search.parties")}</a></li>
    <#if people?has_content><li><a href="#candidates">${t("candidateList.title")}</a></li></#if>
  </ul>
  <#list municipalities?sort_by("name")>
    <h2 id="municipalities">${t("municipalities.title")}</h2>
    <ul class="index">
      <#items as each><li><a href="${each.href}">${each.name}</a> <small>${t("search.municipalityIn", each.district)}</small></li></#items>
    </ul>
  </#list>
  <h2 id="districts">${t("districts.title")}</h2>
  <ul class="index">
    <#list election.districts?sort_by(["tag", "name"]) as each><li><a href="${each.tag.href}">${each.tag.name}</a> <small>${t("label.district")}</small></li></#list>
  </ul>
  <h2 id="parties">${t("search.parties")}</h2>
  <ul class="index">
    <#list election.parties?sort_by(["tag", "name"]) as each><li><a href="${each.tag.href}">${each.tag.name}<#if each.tag.label != each.tag.name> (${each.tag.label})</#if></a> <small>${t("label.party")}</small></li></#list>
  </ul>
  <#list people>
    <h2 id="candidates">${t("candidateList.title")}</h2>
    <ul class="index">
      <#items as each><li><a href="${each.href}">${each.name}</a> <small>${each.party}, ${each.district}</small></li></#items>
    </ul>
  </#list>
  <#if candidatesLeftOut><p class="notice">${t("search.candidatesLeftOut", "candidates.html")}</p></#if>
</@e.frame>
