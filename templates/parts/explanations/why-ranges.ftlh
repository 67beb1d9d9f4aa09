<#-- Figures that a lot may still move: one number, or else the two between which they lie. -->
<#import "/parts/marks.ftlh" as m>

<#-- The message for two whole numbers: "or" if no third lies between them. -->
<#function joining low high><#return (high == low + 1)?then("margin.either", "margin.range")></#function>

<#function between low high><#return (low == high)?then(low, t(joining(low, high), low, high))></#function>

<#function seats range><#return between(range.least, range.most)></#function>

<#function index span><#return (span.low.plain == span.high.plain)?then(span.low, t("margin.range", span.low, span.high))></#function>

<#function percent span><#return t("percent", index(span))></#function>

<#macro change least most>
  <#local low><@m.signed least/></#local>
  <#local high><@m.signed most/></#local>
  <#if least == most><@m.change least/><#else><span class="same">${t(joining(least, most), low, high)}</span></#if><#t>
</#macro>
