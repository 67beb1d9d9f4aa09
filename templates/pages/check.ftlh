<#import "/parts/election.ftlh" as e>
<#import "/parts/worked.ftlh" as worked>
<@e.frame section="calculation" title=t("nav.check")>
  <#if election.example??>
    <@worked.key/>
    <@worked.explained election.example/>
  <#else>
    <@e.missing/>
  </#if>
</@e.frame>
