package org.seatproof.build.cache;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.seatproof.election.ElectionInfo;
import org.seatproof.election.Text;
import org.seatproof.input.problem.Problem;
import org.seatproof.publish.WrittenFile;
import org.seatproof.site.page.ElectionSummary;

/**
 * The bytes of a {@link BuildCache}. Only the program that wrote them reads them, so the format may change freely. It is
 * not JSON because an archive's memory names some 70,000 files, and every build starts by reading it.
 */
final class BuildCacheFormat {
    private BuildCacheFormat() {}

    static byte[] write(BuildCache memory, String owner) {
        var out = new Encoder().text(owner);
        out.map(memory.outlines(), out::outline).map(memory.published(), out::published);
        out.map(memory.doubts(), doubts -> out.list(doubts, out::warning));
        return out.bytes.toByteArray();
    }

    static BuildCache read(ByteBuffer bytes, String owner) {
        var in = new Decoder(bytes);
        return in.text().equals(owner)
                ? new BuildCache(in.map(in::outline), in.map(in::published), in.map(() -> in.list(in::warning)))
                : BuildCache.EMPTY;
    }

    private static final class Encoder {
        private final ByteArrayOutputStream bytes = new ByteArrayOutputStream(1 << 16);
        private final ByteBuffer scratch = ByteBuffer.allocate(Long.BYTES);

        void outline(SourceStamp outline) {
            text(outline.id())
                    .list(outline.inputs(), input -> text(input.path()).text(input.sha256()));
            optional(outline.previous()).list(outline.parts(), this::text);
            list(outline.warnings(), this::warning);
        }

        void warning(Problem warning) {
            var at = warning.at();
            text(at.file())
                    .number(at.line())
                    .number(at.column())
                    .number(at.length())
                    .text(at.excerpt());
            text(warning.cause()).text(warning.remedy());
        }

        void published(PublishedElection published) {
            text(published.fingerprint()).summary(published.summary());
            list(published.documents(), this::file);
            list(published.handouts(), handout -> text(handout.fingerprint()).file(handout.file()));
            list(published.postponed(), this::text);
        }

        void summary(ElectionSummary summary) {
            text(summary.id()).map(summary.title().byLanguage(), this::text);
            text(summary.date().toString()).text(summary.updated().toString());
            text(summary.status().name()).text(summary.kind().name()).number(summary.seats());
            list(
                    summary.shares(),
                    share -> map(share.party().byLanguage(), this::text)
                            .text(share.color())
                            .number(share.seats()));
            optional(summary.partOf()).list(summary.pages(), this::text);
        }

        void file(WrittenFile file) {
            text(file.path()).text(file.sha256()).number(file.size()).number(file.modified());
        }

        <T> Encoder map(Map<String, T> map, Consumer<T> value) {
            return list(map.entrySet(), entry -> {
                text(entry.getKey());
                value.accept(entry.getValue());
            });
        }

        <T> Encoder list(Collection<T> items, Consumer<T> item) {
            number(items.size());
            items.forEach(item);
            return this;
        }

        Encoder optional(@Nullable String text) {
            return list(text == null ? List.of() : List.of(text), this::text);
        }

        Encoder text(String text) {
            var utf8 = text.getBytes(StandardCharsets.UTF_8);
            number(utf8.length).bytes.writeBytes(utf8);
            return this;
        }

        Encoder number(long number) {
            bytes.writeBytes(scratch.putLong(0, number).array());
            return this;
        }
    }

    private static final class Decoder {
        private final ByteBuffer bytes;

        Decoder(ByteBuffer bytes) {
            this.bytes = bytes;
        }

        SourceStamp outline() {
            return new SourceStamp(
                    text(),
                    list(() -> new SourceStamp.Input(text(), text())),
                    optional(),
                    list(this::text),
                    list(this::warning));
        }

        Problem warning() {
            return Problem.warning(new Problem.Location(text(), number(), number(), number(), text()), text(), text());
        }

        PublishedElection published() {
            return new PublishedElection(
                    text(),
                    summary(),
                    list(this::file),
                    list(() -> new PublishedElection.Handout(text(), file())),
                    list(this::text));
        }

        ElectionSummary summary() {
            return new ElectionSummary(
                    text(),
                    new Text(map(this::text)),
                    LocalDate.parse(text()),
                    LocalDateTime.parse(text()),
                    ElectionInfo.Status.valueOf(text()),
                    ElectionInfo.Kind.valueOf(text()),
                    number(),
                    list(() -> new ElectionSummary.Share(new Text(map(this::text)), text(), number())),
                    optional(),
                    list(this::text));
        }

        WrittenFile file() {
            return new WrittenFile(text(), text(), bytes.getLong(), bytes.getLong());
        }

        <T> Map<String, T> map(Supplier<T> value) {
            var map = new LinkedHashMap<String, T>();
            for (int left = number(); left > 0; left--) {
                map.put(text(), value.get());
            }
            return map;
        }

        <T> List<T> list(Supplier<T> item) {
            var items = new ArrayList<T>();
            for (int left = number(); left > 0; left--) {
                items.add(item.get());
            }
            return items;
        }

        @Nullable
        String optional() {
            return number() == 0 ? null : text();
        }

        String text() {
            var utf8 = new byte[number()];
            bytes.get(utf8);
            return new String(utf8, StandardCharsets.UTF_8);
        }

        int number() {
            return Math.toIntExact(bytes.getLong());
        }
    }
}
