<#-- Search boxes. They need places.css and search.js, and stay hidden without scripts. -->

<#-- Finds a place, a party or a candidate. With linked, the way to the alphabetical lists is below it. -->
<#macro box linked=true>
  <div class="search" role="search">
    <@field t("search.label." + (places.count gt 0)?then("municipalities", "districts") + candidateCount?has_content?then(".candidates", ""))/>
    <ul class="matches"></ul>
    <p class="note"><a class="all-matches" href="search.html" hidden>${t("search.allMatches")}</a><#if linked><a href="search.html">${t("search.index")}</a></#if></p>
  </div>
</#macro>

<#-- Narrows the table whose caption has this id. -->
<#macro filter table label>
  <div class="search" data-filters="${table}"><@field label/></div>
</#macro>

<#macro field label>
  <label hidden>${label}<input type="search" autocomplete="off" autocorrect="off" spellcheck="false" enterkeyhint="go"></label>
  <p class="note" role="status" data-matches="${t("search.matches", "#")}"></p>
</#macro>
