<#import "/parts/checker.ftlh" as checker>
<#import "/parts/election.ftlh" as e>
<#assign folder = page.root + "data/" + overview.folder + "/">
<@e.frame section="calculation" title=t("nav.check") styles=["check.css"] scripts=["words.js", "check.js", "check-file.js"]>
  <p>${t((election.stage == "lists")?then("check.intro", "check.intro.soFar"))}</p>
  <@checker.body/>
  <@checker.picker/>

  <h2>${t("check.elsewhere")}</h2>
  <ul class="files">
    <li><a href="${folder}results.xlsx" download>results.xlsx</a> <span>${t("check.workbook")}</span></li>
    <li><a href="${folder}results.json" download>results.json</a> <span>${t("check.results")}</span></li>
  </ul>
</@e.frame>
