<#-- A complete count's fingerprint. verify compares the text of the marked element with the data. -->
<#macro section fingerprint>
  <h2>${t("fingerprint.title")}</h2>
  <p>${t("fingerprint.text")}</p>
  <p data-fingerprint dir="ltr" translate="no">${fingerprint}</p>
</#macro>
