<#import "/parts/election.ftlh" as e>
<#import "/parts/history/history.ftlh" as history>
<@e.embed><@history.table linked=false/></@e.embed>
