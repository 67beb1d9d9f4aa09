<#-- What stands between the two rounding points of a number line. It names the seats that the list really has. -->
<#function label w>
  <#if w.way == "guaranteed"><#return t("line.guaranteed", w.rounded, w.seats)></#if>
  <#if (w.tie!"") == "open"><#return t("line.open", w.seats, w.rounded)></#if>
  <#return t("count.seats", w.rounded)>
</#function>
