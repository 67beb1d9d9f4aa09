package org.seatproof.site.candidate;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seatproof.base.SourceFile;
import org.seatproof.settings.SiteSettings;
import org.seatproof.site.place.PlaceSites;
import org.seatproof.site.template.Templates;
import org.seatproof.site.theme.Assets;
import org.seatproof.site.theme.Theme;

/** Each person has one standing, and every page words it alike. */
public class PeopleTest {
    /** A has two seats and B one. The election is on 8 March 2026. */
    public static final String COUNCIL = """
            status: final
            candidateDetails: [born, occupation, residence]
            parties: [{id: A}, {id: B}]
            districts:
              - id: North
                seats: 3
                panachage: {A: {B: 7}}
                candidates:
                  A:
                    - {name: Ada Zeller, familyName: Zeller, born: 1970, occupation: Farmer, residence: Vale}
                    - {name: Bo Amman, familyName: Amman}
                    - {name: Zoe Ärni, familyName: Ärni}
                    - {name: Di Moor, familyName: Moor}
                    - {name: Al Moor, familyName: Moor}
                  B: [{name: Ed Berg, familyName: Berg}]
                municipalities:
                  - {id: Vale, votes: {A: 400, B: 200}, candidates: {A: [90, 80, 70, 60, 50], B: [150]}, additionalVotes: {A: 50, B: 50}, blankVotes: 3}
                  - {id: Hill, votes: {A: 200, B: 100}, candidates: {A: [9, 8, 7, 6, 5], B: [70]}, additionalVotes: {A: 165, B: 30}, blankVotes: 6}
            changes:
              - {date: 2026-03-01, district: North, party: A, candidate: Bo Amman, event: died}
              - {date: 2027-01-31, district: North, party: A, candidate: Zoe Ärni, event: resigned}
              - {date: 2027-02-01, district: North, candidate: Ed Berg, event: died}
              - {date: 2027-03-01, district: North, party: B, candidate: Flo New, event: nominated}
            """;

    private static PlaceSites site;

    @BeforeAll
    static void render(@TempDir Path root) {
        site = PlaceSites.of(root, COUNCIL, null);
    }

    private static List<String> texts(String page, String selector) {
        return site.page(page).select(selector).eachText();
    }

    @ParameterizedTest
    @ValueSource(strings = {"candidates", "search", "district-north", "party-a"})
    void everyPageSaysWhoLeftAndWhoMovedUp(String page) {
        assertThat(texts(page, "tr, li"))
                .anyMatch(row -> row.matches(".*Bo Amman.*died, 1 March 2026.*"))
                .anyMatch(row -> row.matches(".*Zoe Ärni.*resigned, 31 January 2027.*"))
                .anyMatch(row -> row.matches(".*Di Moor.*moved up, 31 January 2027.*"));
    }

    @Test
    void theIndexHasEveryoneByFamilyName() {
        assertThat(texts("search", "#candidates + ul li"))
                .containsExactly(
                        "Bo Amman A, North · died, 1 March 2026",
                        "Zoe Ärni A, North · resigned, 31 January 2027",
                        "Ed Berg B, North · died, 1 February 2027",
                        "Flo New B, North · nominated, 1 March 2027",
                        "Al Moor A, North · substitute 1",
                        "Di Moor A, North · moved up, 31 January 2027",
                        "Ada Zeller A, North · elected");
        assertThat(texts("district-north", "#list-b .note")).contains("Flo New: nominated, 1 March 2027");
    }

    @Test
    void theOrderIsThatOfThePagesLanguage() {
        var template =
                "<#import '/parts/people.ftlh' as persons><#list persons.sorted(['Zeller', 'Ärni']?map(it -> {'name': it, 'familyName': it})) as it>${it.name} </#list>";
        var theme = new Theme(Map.of("x.ftlh", new SourceFile("x.ftlh", template.getBytes(StandardCharsets.UTF_8))));
        var templates = new Templates(theme, new Assets(theme, SiteSettings.DEFAULT), List.of("de", "sv"));

        assertThat(templates.render("x.ftlh", "de")).isEqualTo("Ärni Zeller ");
        assertThat(templates.render("x.ftlh", "sv")).isEqualTo("Zeller Ärni ");
    }

    @Test
    void theNoticeStandsAsOnTheDayWithDetailsAndAllFigures() {
        assertThat(texts("notice", "tr"))
                .contains(
                        "Ada Zeller born 1970, Farmer, Vale 99 elected",
                        "Bo Amman 88 died, 1 March 2026",
                        "Zoe Ärni 77 elected",
                        "Di Moor 66 substitute 1",
                        "Additional votes 215",
                        "Additional votes 295",
                        "Blank votes 9");
    }

    @Test
    void theMembersHaveTheirDetailsAndAChangeItsParty() {
        assertThat(texts("members", "tbody th")).last().isEqualTo("Ada Zeller born 1970, Farmer, Vale");
        assertThat(texts("members-today", "dd")).anyMatch(text -> text.startsWith("Ed Berg (B, North) died."));
    }

    @Test
    void aCandidateSeesTheirVotesInEachMunicipality() {
        assertThat(texts("candidates", "tr:contains(Ada Zeller) details > *"))
                .containsExactly("99", "Hill: 9", "Vale: 90");
    }
}
