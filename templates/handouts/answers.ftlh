<#import "paper.ftlh" as paper>
<#import "exercises.ftlh" as tasks>
<@paper.document title=t("handout.key") subtitle=overview.about.title pages=2>
  <div class="key"><@tasks.all true/></div>
</@paper.document>
