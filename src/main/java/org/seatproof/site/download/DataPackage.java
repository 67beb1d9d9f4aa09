package org.seatproof.site.download;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.seatproof.settings.SiteSettings.DataLicense;
import org.seatproof.site.document.Document;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;

/** datapackage.json: the CSV tables, their source and their licence, described as a Frictionless Tabular Data Package. */
final class DataPackage {
    private static final JsonFactory JSON = new JsonFactory();

    private static final ObjectWriteContext INDENTED = new ObjectWriteContext.Base() {
        @Override
        public PrettyPrinter getPrettyPrinter() {
            return new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n"));
        }
    };

    private DataPackage() {}

    static Document of(ResultRows rows, List<CsvTable<?>> tables, @Nullable DataLicense license) {
        var about = rows.election().about();
        var bytes = new ByteArrayOutputStream();
        try (var out = JSON.createGenerator(INDENTED, bytes)) {
            out.writeStartObject();
            out.writeStringProperty("profile", "tabular-data-package");
            out.writeStringProperty(
                    "name", rows.election().id().toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9._-]", "-"));
            out.writeStringProperty("title", about.title().in(rows.language()));
            if (license != null) {
                // The standard wants an identifier as the name, and takes a licence's name in words as its title.
                boolean identifier = license.name().matches("[-a-zA-Z0-9._]+");
                reference(
                        out,
                        "licenses",
                        identifier ? license.name() : license.url() == null ? "other" : null,
                        license.name(),
                        license.url());
            }
            var source =
                    about.source() == null ? about.sourceUrl() : about.source().in(rows.language());
            if (source != null) {
                reference(out, "sources", null, source, about.sourceUrl());
            }
            out.writeArrayPropertyStart("resources");
            tables.forEach(table -> resource(out, table));
            out.writeEndArray().writeEndObject().writeRaw('\n');
        }
        return new Document("datapackage.json", bytes.toByteArray());
    }

    private static void reference(
            JsonGenerator out, String key, @Nullable String name, String title, @Nullable String address) {
        out.writeArrayPropertyStart(key).writeStartObject();
        if (name != null) {
            out.writeStringProperty("name", name);
        }
        out.writeStringProperty("title", title);
        if (address != null) {
            out.writeStringProperty("path", address);
        }
        out.writeEndObject().writeEndArray();
    }

    private static void resource(JsonGenerator out, CsvTable<?> table) {
        out.writeStartObject()
                .writeStringProperty("profile", "tabular-data-resource")
                .writeStringProperty("name", table.name())
                .writeStringProperty("path", table.path())
                .writeStringProperty("description", table.description())
                .writeStringProperty("format", "csv")
                .writeStringProperty("mediatype", "text/csv")
                .writeStringProperty("encoding", "utf-8")
                .writeObjectPropertyStart("schema")
                .writeArrayPropertyStart("fields");
        for (var column : table.columns()) {
            out.writeStartObject()
                    .writeStringProperty("name", column.header())
                    .writeStringProperty("type", column.type())
                    .writeStringProperty("description", column.description())
                    .writeEndObject();
        }
        out.writeEndArray().writeEndObject().writeEndObject();
    }
}
