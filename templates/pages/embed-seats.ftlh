<#import "/parts/election.ftlh" as e>
<#import "/parts/chamber.ftlh" as chamber>
<@e.embed><@chamber.seatTable linked=false/></@e.embed>
