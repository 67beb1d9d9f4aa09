<#import "/parts/certain.ftlh" as certain>
<#import "/parts/election.ftlh" as e>
<@e.embed><@certain.hemicycle/></@e.embed>
