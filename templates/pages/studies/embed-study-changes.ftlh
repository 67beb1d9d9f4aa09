<#import "/parts/election.ftlh" as e>
<#import "/parts/studies/study.ftlh" as parts>
<@e.embed styles=["study.css"]>
  <@parts.changes study.parties false/>
  <p class="note">${t("actual.note")}</p>
</@e.embed>
