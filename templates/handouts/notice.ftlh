<#import "paper.ftlh" as paper>
<#import "/parts/notice.ftlh" as text>
<@paper.document title=t("notice.title") subtitle=overview.about.title>
  <@text.body table/>
  <#-- The signatures share their page with the way to appeal. -->
  <div class="together">
    <@text.appeal/>
    <@paper.online "notice.html"/>
    <#if overview.status != "interim">
      <p class="sign">${t("handout.placeAndDate")}</p>
      <#list 1..2 as _>
        <div class="signer"><p class="sign">${t("handout.nameAndOffice")}</p><p class="sign second">${t("handout.signature")}</p></div>
      </#list>
    </#if>
  </div>
</@paper.document>

<#-- A short table moves to the next page whole. -->
<#macro table id caption rows><table class="${(rows lte 20)?then("together", "long")}"><#nested></table></#macro>
