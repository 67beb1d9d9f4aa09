<#import "paper.ftlh" as paper>
<#import "exercises.ftlh" as tasks>
<@paper.document title=t("handout.worksheet") subtitle=overview.about.title pages=3>
  <div class="signer"><p class="sign">${t("label.name")}</p><p class="sign second">${t("handout.class")}</p></div>
  <#if overview.about.introduction??><div class="prose">${markdown(overview.about.introduction, 2, page.home)}</div></#if>
  <p>${t(election.oneDistrict?then("handout.worksheet.intro.oneDistrict", "handout.worksheet.intro"), election.size, election.districts?size)}</p>
  <@tasks.all false/>
</@paper.document>
