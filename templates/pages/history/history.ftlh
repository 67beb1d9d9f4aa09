<#import "/parts/election.ftlh" as e>
<#import "/parts/history/history.ftlh" as history>
<@e.frame section="result" title=t("history.title")>
  <@history.chart/>
  <@history.table/>
</@e.frame>
