package org.seatproof.site.page;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.seatproof.base.Sha256;
import org.seatproof.base.SourceFile;
import org.seatproof.election.ElectionInfo;
import org.seatproof.election.Text;
import org.seatproof.site.document.Document;
import org.seatproof.site.view.Slugs;

/** The files of an election that serve every language, and what its pages know of them. */
public final class DataFolder {
    private static final String INPUT = "input/";
    /** The tables again, without a byte order mark. They are for programs, and no page offers them. */
    private static final String PLAIN = "plain/";

    private final List<Document> files = new ArrayList<>();
    private final List<Download> downloads;
    private final String version;

    /**
     * The templates' variables.
     *
     * @param version the content of {@code version.txt}, by which an open page notices a newer count
     * @param documents those that the office has attached
     */
    record Variables(String version, List<Attached> documents) {}

    /** A file in the election's data folder; {@code input} if the office wrote it. */
    public record Download(String name, String href, boolean input, long kilobytes, String checksum) {}

    record Attached(Text title, Download file) {}

    /** {@code countedFrom} are further files whose change is a newer count: the results of a parliament's parts. */
    public DataFolder(List<Document> results, List<SourceFile> sources, Stream<byte[]> countedFrom) {
        files.addAll(results);
        sources.forEach(file -> files.add(new Document(INPUT + file.name(), file.bytes())));
        downloads = files.stream()
                .filter(file -> !file.path().startsWith(PLAIN))
                .map(DataFolder::download)
                .toList();
        var checksums = Stream.concat(downloads.stream().map(Download::checksum), countedFrom.map(Sha256::of))
                .collect(Collectors.joining());
        version = Sha256.brief(checksums.getBytes(StandardCharsets.UTF_8));
        files.add(Document.of("version.txt", version + "\n"));
    }

    public List<Document> documents(String folder) {
        return files.stream()
                .map(file -> new Document("data/" + folder + "/" + file.path(), file.bytes()))
                .toList();
    }

    public List<Download> downloads() {
        return downloads;
    }

    public Record variables(ElectionInfo about) {
        return new Variables(
                version,
                about.documents().stream()
                        .flatMap(document -> downloads.stream()
                                .filter(file -> file.input() && file.name().equals(document.file()))
                                .map(file -> new Attached(document.title(), file)))
                        .toList());
    }

    private static Download download(Document file) {
        boolean input = file.path().startsWith(INPUT);
        return new Download(
                file.path().substring(input ? INPUT.length() : 0),
                Slugs.link(file.path()),
                input,
                (file.bytes().length + 999) / 1000,
                Sha256.of(file.bytes()));
    }
}
