package org.seatproof.speed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.StringJoiner;

/**
 * A Hugo site with as many pages, of the same mean size, as one of ours. Each page is a table of votes and seats that
 * one template renders from JSON front matter. There are no taxonomies, lists, feeds or sitemap.
 */
final class HugoSite {
    private static final int COLUMNS = 10;
    private static final String CONFIG = """
            baseURL = "https://example.org/"
            disableKinds = ["home", "section", "taxonomy", "term", "RSS", "sitemap", "robotsTXT", "404"]
            """;
    private static final String TEMPLATE = """
            <!doctype html><html lang="en"><head><meta charset="utf-8"><title>{{ .Title }}</title></head>
            <body><h1>{{ .Title }}</h1><table>
            {{ range .Params.rows }}<tr><th scope="row">{{ .name }}</th>
            {{- range .cells }}<td><data class="votes">{{ .votes }}</data> <b>{{ .seats }}</b></td>{{ end }}</tr>
            {{ end }}</table></body></html>
            """;
    /** What the template makes of no rows, and of each row, in bytes. */
    private static final int FRAME = 150;

    private static final int ROW = 41 + COLUMNS * 50;

    private HugoSite() {}

    static void write(Path root, Pages like) throws IOException {
        Files.writeString(
                Files.createDirectories(root.resolve("layouts/_default")).resolve("single.html"), TEMPLATE);
        Files.writeString(root.resolve("config.toml"), CONFIG);
        var random = new Random(1);
        double rows = (double) (like.meanSize() - FRAME) / ROW;
        for (int page = 0; page < like.count(); page++) {
            var folder = Files.createDirectories(root.resolve("content/e" + page / 40));
            var matter = frontMatter(page, (int) (rows + random.nextDouble()), random);
            Files.writeString(folder.resolve("p" + page + ".md"), matter);
        }
    }

    private static String frontMatter(int page, int count, Random random) {
        var rows = new StringJoiner(",", "{\"title\": \"Page " + page + "\", \"rows\": [", "]}\n");
        for (int row = 0; row < count; row++) {
            var cells = new StringJoiner(",", "{\"name\": \"District " + row + "\", \"cells\": [", "]}");
            for (int column = 0; column < COLUMNS; column++) {
                cells.add("{\"votes\":" + (10_000 + random.nextInt(90_000)) + ",\"seats\":" + random.nextInt(10) + "}");
            }
            rows.add(cells.toString());
        }
        return rows.toString();
    }
}
