<#-- Numbers, party names, bars and flags, as tables show them. -->

<#-- A number from the data, marked so that "seatproof verify" can find it. -->
<#macro whole role number><data data-role="${role}" value="${number?c}">${number}</data></#macro>
<#macro figure role number><data data-role="${role}" value="${number.plain}">${number}</data></#macro>

<#macro dot color><svg class="dot" viewBox="0 0 2 2" aria-hidden="true"><circle cx="1" cy="1" r="1" fill="${color}"/></svg></#macro>

<#-- A party's colour and label, linked to href, or else to the party's page if it has one. -->
<#macro party tag href=tag.href!"">
  <span class="party"><@dot tag.color/><#if href?has_content><a href="${href}">${tag.label}</a><#else>${tag.label}</#if></span><#t>
</#macro>

<#macro link tag><a href="${tag.href}">${tag.label}</a></#macro>

<#macro bar width color><svg class="bar" aria-hidden="true"><rect width="${width}%" height="100%" fill="${color}"/></svg></#macro>

<#macro signed number><#if number gt 0>+${number}<#elseif number == 0>±0<#else>${number}</#if></#macro>

<#macro change number><span class="<#if number gt 0>gain<#elseif number lt 0>loss<#else>same</#if>"><@signed number/></span></#macro>

<#-- A badge for seats that depend on a lot or on the majority condition. -->
<#macro flag tie guaranteed=false>
  <#if tie?has_content> <span class="flag">${t("flag." + tie)}</span><#elseif guaranteed> <span class="flag">${t("flag.guaranteed")}</span></#if><#t>
</#macro>

<#macro none><span role="img" aria-label="${t("label.none")}">–</span></#macro>

<#-- The range in which a divisor gives the same seats. It divides some votes, so it always has a lower limit. -->
<#macro leeway divisor>
  <#if divisor.fixed>${t("range.fixed")}<#t>
  <#elseif divisor.high??>${t("range.between", divisor.low, divisor.high)}<#t>
  <#else>${t("range.from", divisor.low)}<#t>
  </#if>
</#macro>
