<#import "/parts/checker.ftlh" as checker>
<#import "/parts/election.ftlh" as e>
<#assign folder = page.root + "data/" + overview.folder + "/">
<@e.frame section="calculation" title=t("nav.check") styles=["check.css"] scripts=["check.js"]>
  <p>${t("check.intro")}</p>
  <@checker.body/>

  <h2>${t("check.elsewhere")}</h2>
  <ul class="files">
    <li><a href="${folder}results.xlsx" download>results.xlsx</a> <span>${t("check.workbook")}</span></li>
    <li><a href="${folder}results.json" download>results.json</a> <span>${t("check.results")}</span></li>
  </ul>
</@e.frame>
