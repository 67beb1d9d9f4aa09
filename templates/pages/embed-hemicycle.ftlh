<#import "/parts/election.ftlh" as e>
<#import "/parts/charts.ftlh" as charts>
<@e.embed><@charts.hemicycle/></@e.embed>
