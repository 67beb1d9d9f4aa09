<#import "/parts/election.ftlh" as e>
<#import "/parts/layout.ftlh" as layout>
<#import "/parts/marks.ftlh" as m>
<#import "/parts/people.ftlh" as persons>
<#import "/parts/rules.ftlh" as rules>

<@e.frame section="members" title=t("lists.title") styles=["lists.css"]>
  <p>${t("lists.seats", election.size, election.districts?size)} <a href="lists.html#sharing">${t("lists.sharing")}</a></p>
  <#if first && !election.oneDistrict>
    <@layout.table id="lists-table" caption=t("districts.title") quiet=true>
      <thead><tr><th scope="col">${t("label.district")}</th><th scope="col">${t("label.seats")}</th><th scope="col">${t("nav.lists")}</th></tr></thead>
      <tbody>
        <#list everySection as each>
          <tr><th scope="row"><a href="${each.href}">${each.district.tag.name}</a></th><td>${each.district.seats}<@m.flag (each.district.magnitude.tie)!""/></td><td><#if each.lists?has_content>${each.lists?size}<#else><@m.none/></#if></td></tr>
        </#list>
      </tbody>
    </@layout.table>
  </#if>
  <#list sections as each>
    <h2 id="district-${each.district.tag.slug}">${each.district.tag.name} <small>${each.district.seats} ${t("label.seatsOf", each.district.seats)}</small></h2>
    <#list each.lists>
      <ul class="ballot-lists">
        <#items as list>
          <#assign heading><#if list.number??><b>${t("lists.number", list.number)}</b> </#if><span class="party"><@m.dot list.party.color/>${list.party.name}</span></#assign>
          <li>
            <#if list.candidates?has_content>
              <details<#if named lte 60> open</#if>>
                <summary>${heading} <small>${t("lists.candidates", list.candidates?size)}</small></summary>
                <ol><#list list.candidates as candidate><li>${candidate.name}<@persons.details {"details": candidate}/></li></#list></ol>
              </details>
            <#else>
              ${heading}
            </#if>
          </li>
        </#items>
      </ul>
    <#else>
      <p>${t("lists.none")}</p>
    </#list>
  </#list>
  <#if first>
    <h2 id="sharing">${t("lists.sharing")}</h2>
    <p>
      <#if !election.seatsGiven>${t("lists.sharing.parties")}</#if>
      <#if !election.oneDistrict>${t("lists.sharing.districts")}</#if>
      ${t("lists.sharing.candidates")}
    </p>
    <@rules.inForce/>
  </#if>
</@e.frame>
