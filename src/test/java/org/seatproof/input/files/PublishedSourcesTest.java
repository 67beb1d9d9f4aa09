package org.seatproof.input.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.seatproof.input.Folder.PLAIN;
import static org.seatproof.input.Folder.accepted;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seatproof.Elections;
import org.seatproof.base.Problem;
import org.seatproof.input.ElectionFile;
import org.seatproof.input.Folder;
import org.seatproof.results.ResultsJson;
import org.seatproof.results.ResultsReader;

/** What a site holds of an election's files has no secret, gives the same election, and is published as it is. */
class PublishedSourcesTest {
    private static final String SECRET = "555 0100";

    private final Folder folder;
    private final Folder again;

    PublishedSourcesTest(@TempDir Path root) {
        folder = new Folder(root.resolve("office"));
        again = new Folder(root.resolve("site"));
    }

    private List<String> published(String name, String text) {
        var first = accepted(folder.source().read(folder.write(name, text)));
        first.sourceFiles().forEach(file -> again.write(file.name(), file.bytes()));
        assertThat(texts(first)).as(text).noneMatch(file -> file.contains(SECRET));
        var second = again.source().read(Path.of(name));
        assertThat(second.value().map(ElectionFile::entry))
                .as("%s%n%s%n%s", text, texts(first), second.problems())
                .contains(first.entry());
        assertThat(texts(accepted(second))).as(text).isEqualTo(texts(first));
        return texts(first);
    }

    private static List<String> texts(ElectionFile file) {
        return file.sourceFiles().stream()
                .map(source -> new String(source.bytes(), UTF_8))
                .toList();
    }

    @Test
    void commentsGoAndAllElseStaysAsTyped() {
        var kept = """
                source: "Office # 3"
                legalBasis: Art.#12 😀
                notes: |
                  # A heading

                  Seat #2 # of three
                """;
        var typed = "# 555 0100\n\n" + PLAIN.replace("}}\n", "}}  # 555 0100\n    # 555 0100\n")
                + kept.replace("|", "| # 555 0100") + "# 555 0100";

        assertThat(published("e.yaml", typed)).containsExactly(PLAIN + kept);
    }

    @Test
    void aFileWithNothingToLeaveOutIsPublishedByteForByte() {
        var typed = "\uFEFF" + PLAIN.replace("\n", "\r\n");

        assertThat(published("e.yaml", typed)).containsExactly(typed);
    }

    @Test
    void whatOnlyImportAndEditorsReadIsLeftOut() {
        assertThat(published("e.yaml", "$schema: /home/555 0100\n" + PLAIN + "import:\n  where: [Clerk=555 0100]\n"))
                .containsExactly(PLAIN);
    }

    @Test
    void anAliasOutlivesTheKeyThatHeldItsAnchor() {
        var typed = "import: {only: &name Council, where: 555 0100}\n" + PLAIN + "source: *name\n";
        assertThat(published("e.yaml", typed)).containsExactly(PLAIN + "source: Council\n");

        var needed = "import: {parties: &names {de: Rat}}\n" + PLAIN + "source: *names\n";
        assertThat(published("e.yaml", needed)).containsExactly(needed);
    }

    @Test
    void aPartyOrADistrictMayBeCalledLikeADetail() {
        var typed = PLAIN.replace("{Alder: 1800}", "{Alder: 1800}, candidates: {Alder: [{name: P, votes: 9}]}")
                .replace("Alder", "born")
                .replace("North", "residence");

        assertThat(published("e.yaml", typed)).containsExactly(typed);
    }

    @Test
    void markdownLosesItsCommentsInPlaceAndInAFile() {
        folder.write("n.md", "---\nauthor: 555 0100\n---\nText <!-- 555 0100 --> and `<!-- code -->`\n");

        assertThat(published(
                        "e.yaml",
                        PLAIN + "notes: n.md\nappeal: &a |\n  To us.\n  <!-- 555 0100 -->\nintroduction: *a\n"))
                .containsExactly(
                        PLAIN + "notes: n.md\nappeal: &a \"To us.\\u000a<!-- -->\"\nintroduction: *a\n",
                        "---\n---\nText <!-- --> and `<!-- code -->`\n");
    }

    @Test
    void aTextThatIsMarkedAsADraftIsADoubt() {
        folder.write("n.md", "---\ndraft: true\n---\nText");

        assertThat(folder.read(PLAIN + "notes: n.md").problems())
                .filteredOn(Problem::stops)
                .extracting(Problem::token)
                .containsExactly("draft:notes");
    }

    @Test
    void aMapKeepsOnlyTheLabelsAndAreasOfTheElectionsPlaces() {
        var ring = "[[0, 0], [2.50, 0], /* 555 0100 */ [1, 1e0], [0, 0]]";
        folder.write("m.geojson", """
                {"name": "555 0100", "features": [
                  {"id": "555 0100", "properties": {"NAME": "North", "clerk": "555 0100"},
                   "geometry": {"coordinates": [RING], "type": "Polygon", "note": "555 0100"}},
                  {"properties": {"name": "555 0100"}, "geometry": {"type": "Polygon", "coordinates": [RING]}},
                  {"id": "South", "geometry": {"type": "GeometryCollection", "geometries": [
                    {"type": "Point", "coordinates": [7, 7]}, {"type": "MultiPolygon", "coordinates": [[RING, RING]]},
                    {"type": "Polygon", "coordinates": [RING]}]}}]}
                """.replace("RING", ring));

        assertThat(published("e.yaml", PLAIN + "map: m.geojson").get(1))
                .startsWith("""
                        {"type":"FeatureCollection","features":[{"type":"Feature","properties":{"name":"North"},\
                        "geometry":{"type":"Polygon","coordinates":[[[0,0],[2.50,0],[1,1e0],[0,0]]]}},""")
                .doesNotContain("7");
    }

    @Test
    void aSupersededResultKeepsOnlyTheDetailsThatAreAskedForNow() {
        var person = "{Alder: 1800}, candidates: {Alder: [{name: P, votes: 9, born: 1970, residence: 555 0100}]}";
        var typed = PLAIN.replace("{Alder: 1800}", person);
        folder.write(
                "before.json",
                ResultsJson.of(Elections.proved(folder.election(typed + "candidateDetails: [born, residence]"))));

        var results = published(
                        "e.yaml",
                        typed
                                + "candidateDetails: Born\ncorrections: [{date: 2026-03-09, note: N, replaces: before.json}]")
                .get(1);

        assertThat(results).contains("1970");
        assertThat(ResultsReader.read("r", results.getBytes(UTF_8)).value()).isPresent();
    }

    @Test
    void aColumnThatOnlyChoosesRowsKeepsWhatItsConditionNeeds() {
        folder.write("c.csv", """
                district,party,candidate,votes,remark,phone,round
                North,Alder,P,9,555 0100,555 0100,1
                North,Alder,555 0100,8,withdrawn,1,1
                North,Alder,555 0100,7,,,1
                North,Alder,555 0100,6,,1,2
                """);

        assertThat(published(
                                "e.yaml",
                                PLAIN + "candidates: {file: c.csv, where: [remark!=withdrawn, phone!=, round=1]}")
                        .get(1))
                .endsWith("remark,phone,round\nNorth,Alder,P,9,,x,1\n");
    }

    @Test
    void anyLayoutOfAnyDetailsGivesTheSameElectionWithoutThem() {
        for (int seed = 0; seed < 300; seed++) {
            var random = new Random(seed * 7919L);
            var style = new Layout(random, seed % 3 == 0);
            var people = new ArrayList<Object>();
            for (int person = 0; person < 3; person++) {
                var keys = new ArrayList<>(List.of(
                        new Key("name", "Person " + person + (random.nextBoolean() ? " # 😀" : "")),
                        new Key("votes", "9"),
                        new Key("born", "1970")));
                keys.addAll(
                        List.of(new Key("residence", SECRET), new Key("occupation", random.nextBoolean() ? SECRET : ""))
                                .subList(0, random.nextInt(3)));
                people.add(new Keys(keys));
            }
            var district = Keys.of(
                    new Key("id", "North"),
                    new Key("seats", "2"),
                    new Key("votes", Keys.of(new Key("A", "5200"))),
                    new Key("candidates", Keys.of(new Key("A", people))));
            var election = Keys.of(
                    new Key("title", "Rat // Nr. #1 /* 😀 */"),
                    new Key("date", "2026-03-08"),
                    new Key("notes", "Seen <!-- " + SECRET + " --> # here"),
                    new Key("import", Keys.of(new Key("where", List.of(SECRET)), new Key("sheet", SECRET))),
                    new Key("candidateDetails", random.nextBoolean() ? List.of("born") : "incumbent"),
                    new Key("parties", List.of(Keys.of(new Key("id", "A")))),
                    new Key("districts", List.of(district)));

            published(style.json() ? "e.json" : "e.yaml", style.write(election, "", style.json()));
        }
    }

    @Test
    void aNumberWithACommaGoesWholeOrStaysWhole() {
        var typed = PLAIN.replace(
                "{Alder: 1800}",
                "{Alder: 1800}, candidates: {Alder: [{name: P 1,5, occupation: At 2,555 0100, votes: 9}]}");

        assertThat(published("e.yaml", typed)).containsExactly(typed.replace("occupation: At 2,555 0100, ", ""));
    }

    private record Key(String name, Object value) {}

    private record Keys(List<Key> keys) {
        static Keys of(Key... keys) {
            return new Keys(List.of(keys));
        }
    }

    /** Writes keys in any order, with or without brackets, and with comments wherever they may stand. */
    private record Layout(Random random, boolean json) {
        String write(Object value, String indent, boolean inBrackets) {
            var inner = indent + "  ";
            boolean brackets = inBrackets || random.nextInt(3) == 0;
            var anchor = json || random.nextInt(6) > 0 ? "" : "&a#" + random.nextInt(3) + " " + gap(inner);
            var items = new ArrayList<String>();
            if (value instanceof Keys mapping) {
                var keys = new ArrayList<>(mapping.keys());
                Collections.shuffle(keys, random);
                keys.forEach(key -> items.add((json ? '"' + key.name() + '"' : key.name()) + ": " + gap(inner + "  ")
                        + write(key.value(), inner, brackets)));
            } else if (value instanceof List<?> list) {
                list.forEach(item -> items.add((brackets ? "" : "- ") + write(item, inner, brackets)));
            } else {
                return anchor + scalar(value.toString(), inner, inBrackets);
            }
            var ends = value instanceof Keys ? "{}" : "[]";
            return anchor
                    + (brackets
                            ? items.stream()
                                    .map(item -> gap(inner) + item + " " + gap(inner))
                                    .collect(Collectors.joining(", ", ends.substring(0, 1), ends.substring(1)))
                            : items.stream()
                                    .map(item -> "\n" + inner + gap(inner) + item)
                                    .collect(Collectors.joining()));
        }

        private String scalar(String text, String indent, boolean inBrackets) {
            if (text.isEmpty()) {
                return json ? "null" : "";
            }
            if (!inBrackets && random.nextInt(4) == 0) {
                return (random.nextBoolean() ? "|" : ">- # " + SECRET) + "\n" + indent + "    " + text;
            }
            return text.matches(json ? "\\d+" : "[\\w -]+") && random.nextBoolean() ? text : '"' + text + '"';
        }

        private String gap(String indent) {
            return random.nextInt(5) > 0
                    ? ""
                    : json && random.nextBoolean()
                            ? "/* \" " + SECRET + " */"
                            : (json ? "// \"" : " # it's &") + SECRET + "\n" + indent;
        }
    }
}
