package org.seatproof.publish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.seatproof.base.Sha256;

class PublicationTest {
    @TempDir
    Path folder;

    private Path site;

    @BeforeEach
    void nameTheSite() {
        site = folder.resolve("site");
    }

    /** Publishes files given as path, text, path, text and so on. */
    private FolderChanges publish(String... pairs) throws IOException {
        try (var publication = Publication.open(site, () -> {})) {
            for (int i = 0; i < pairs.length; i += 2) {
                publication.put(pairs[i], bytes(pairs[i + 1]));
            }
            return publication.commit(false, null);
        }
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    @Test
    void theChecksumsAreSortedAndInTheFormatOfSha256sum() throws IOException {
        publish("en/b.html", "", "a.txt", "abc");
        assertThat(Files.readString(site.resolve("SHA256SUMS"))).isEqualTo("""
                ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad  a.txt
                e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855  en/b.html
                """);
    }

    @Test
    void theOfficesOwnGitAttributesStay() throws IOException {
        Files.writeString(Files.createDirectory(site).resolve(".gitattributes"), "* binary");
        publish("a.html", "text");
        assertThat(site.resolve(".gitattributes")).hasContent("* binary");
    }

    @Test
    void anUnchangedFileIsNotTouched() throws IOException {
        publish("kept.html", "same", "changed.html", "old");
        var past = FileTime.fromMillis(86_400_000);
        Files.setLastModifiedTime(site.resolve("kept.html"), past);
        assertThat(publish("kept.html", "same", "changed.html", "new").written())
                .isEqualTo(2);
        assertThat(Files.getLastModifiedTime(site.resolve("kept.html"))).isEqualTo(past);
        assertThat(site.resolve("changed.html")).hasContent("new");
        assertThat(publish("kept.html", "same", "changed.html", "new").written())
                .isZero();
    }

    @Test
    void eachVersionOfAFileHasASecondOfItsOwn() throws IOException {
        var seconds = new ArrayList<Long>();
        for (var version : List.of("a", "b", "c")) {
            publish("version.txt", version);
            seconds.add(Files.getLastModifiedTime(site.resolve("version.txt")).to(TimeUnit.SECONDS));
        }
        assertThat(seconds).isSorted().doesNotHaveDuplicates();
    }

    @Test
    void onlyWhatABuildWroteIsDeleted() throws IOException {
        publish("gone/a/page.html", "1", "shared/page.html", "2", "edited.html", "3");
        Files.writeString(site.resolve("shared/notes.txt"), "ours");
        Files.writeString(site.resolve("edited.html"), "ours now");
        var changes = publish("index.html", "4");
        assertThat(changes.deleted()).isEqualTo(2);
        assertThat(site.resolve("gone")).doesNotExist();
        assertThat(Folders.contents(site)).containsKeys("shared/notes.txt", "edited.html");
    }

    @Test
    void aForeignListOfChecksumsGivesNoRightToDelete() throws IOException {
        Files.createDirectories(site);
        Files.writeString(site.resolve("theirs.txt"), "abc");
        Files.writeString(site.resolve("SHA256SUMS"), Sha256.of(bytes("abc")) + "  theirs.txt\n");
        try (var publication = Publication.open(site, () -> {})) {
            publication.commit(true, null);
        }
        assertThat(site.resolve("theirs.txt")).exists();
    }

    @Test
    void aForeignFileStopsTheBuildBeforeAnyChange() throws IOException {
        publish("a.html", "old");
        Files.writeString(site.resolve("index.html"), "theirs");
        var before = Folders.contents(site);
        assertThatThrownBy(() -> publish("a.html", "new", "index.html", "ours"))
                .isInstanceOfSatisfying(
                        ForeignFilesInTheWay.class,
                        way -> assertThat(way.paths()).containsExactly("index.html"));
        assertThat(Folders.contents(site)).isEqualTo(before);
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void nothingIsWrittenOrDeletedThroughALink() throws IOException {
        publish("en/page.html", "text");
        var elsewhere = Files.move(site.resolve("en"), folder.resolve("elsewhere"));
        Files.createSymbolicLink(site.resolve("en"), elsewhere);
        assertThatThrownBy(() -> publish("en/page.html", "new"))
                .isInstanceOf(ForeignFilesInTheWay.class)
                .hasMessage("en");
        publish("index.html", "text");
        assertThat(elsewhere.resolve("page.html")).hasContent("text");
    }

    @Test
    void aDamagedManifestNamesNothingOutsideTheSite() throws IOException {
        publish("a.html", "text");
        var outside = Files.writeString(folder.resolve("outside.txt"), "abc");
        var sum = Sha256.of(bytes("abc"));
        Files.writeString(
                site.resolve(".seatproof/manifest"), sum + "  ../outside.txt\n" + sum + "  " + outside + "\nx");
        publish("a.html", "text");
        assertThat(outside).exists();
    }

    @Test
    void aDocumentCannotLeaveTheSiteOrShareAnAddress() {
        for (var path : List.of("../x", "/x", "a/../../x", "a\\b", "a\nb", "", ".seatproof/manifest")) {
            assertThatThrownBy(() -> publish(path, "text")).isInstanceOf(IllegalArgumentException.class);
        }
        assertThatThrownBy(() -> publish("a", "1", "a", "2")).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void aFirstBuildThatFailsLeavesNoFolder() throws IOException {
        try (var publication = Publication.open(site.resolve("deeper"), () -> {})) {
            publication.put("a.html", bytes("text"));
        }
        assertThat(site).doesNotExist();
    }

    @Test
    void filesAreKeptOnlyWhileTheyAreIntact() throws IOException {
        List<WrittenFile> earlier;
        try (var publication = Publication.open(site, () -> {})) {
            earlier = List.of(publication.put("a.html", bytes("4 seats")));
            publication.commit(false, null);
        }
        try (var publication = Publication.open(site, () -> {})) {
            assertThat(publication.keep(earlier)).isTrue();
            assertThat(publication.commit(false, null)).isEqualTo(new FolderChanges(2, 0, 0));
        }
        Files.writeString(site.resolve("a.html"), "5 seats");
        Files.setLastModifiedTime(site.resolve("a.html"), FileTime.fromMillis(0));
        try (var publication = Publication.open(site, () -> {})) {
            assertThat(publication.keep(earlier)).isFalse();
        }
    }

    @Test
    void aCommitThatFailsAtAnyRenameIsUndone() throws IOException {
        publish("changed.html", "old", "gone/old.html", "old");
        var before = Folders.contents(site);
        for (var lost : List.of("1", "2", "3")) {
            try (var publication = Publication.open(site, () -> {})) {
                publication.put("a.css", bytes("new"));
                publication.put("changed.html", bytes("new"));
                publication.put("b.html", bytes("new"));
                publication.put("new/deeper/c.html", bytes("new"));
                Files.delete(site.resolve(".seatproof/stage/" + lost));
                assertThatThrownBy(() -> publication.commit(false, null)).isInstanceOf(IOException.class);
            }
            assertThat(Folders.contents(site)).isEqualTo(before);
            assertThat(site.resolve("new")).doesNotExist();
        }
    }

    @Test
    void theFilesOfANewFolderAreCountedAndCanBeWithdrawnOneByOne() throws IOException {
        publish("en/index.html", "1");
        assertThat(publish("en/index.html", "1", "en/new/a.html", "2", "en/new/deeper/b.html", "3"))
                .isEqualTo(new FolderChanges(4, 3, 0));
        assertThat(site.resolve("en/new/deeper/b.html")).hasContent("3");
        assertThat(publish("en/index.html", "1", "en/new/a.html", "2").deleted())
                .isEqualTo(1);
        assertThat(site.resolve("en/new/deeper")).doesNotExist();
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void aNewFolderIsAsReadableAsAnyOther() throws IOException {
        publish("en/index.html", "1");
        assertThat(Files.getPosixFilePermissions(site.resolve("en")))
                .isEqualTo(Files.getPosixFilePermissions(Files.createDirectory(folder.resolve("other"))));
    }

    @Test
    void aBuildWhoseStageIsDeletedPublishesNoPart() throws IOException {
        publish("index.html", "old");
        var before = Folders.contents(site);
        try (var publication = Publication.open(site, () -> {})) {
            publication.put("new/a.html", bytes("new"));
            FileTree.delete(site.resolve(".seatproof/stage"));
            assertThatThrownBy(() -> publication.put("new/b.html", bytes("new")))
                    .isInstanceOf(IOException.class);
        }
        assertThat(Folders.contents(site)).isEqualTo(before);
    }

    @Test
    void undoingRestoresWhatWasReplacedOrRemoved() throws IOException {
        var stage = Files.createDirectory(folder.resolve("stage"));
        var moves = new UndoableMoves(stage);
        moves.replace(Files.writeString(stage.resolve("draft"), "new"), Files.writeString(folder.resolve("a"), "old"));
        moves.remove(Files.writeString(folder.resolve("b"), "old"));
        moves.add(stage.resolve("missing"), folder.resolve("c"));
        assertThatThrownBy(moves::run).isInstanceOf(IOException.class).hasNoSuppressedExceptions();
        assertThat(folder.resolve("a")).hasContent("old");
        assertThat(folder.resolve("b")).hasContent("old");
    }

    @Test
    void aNameTooLongForTheDiskChangesNothing() throws IOException {
        publish("a.html", "old");
        var before = Folders.contents(site);
        assertThatThrownBy(() -> publish("a.css", "new", "new/" + "x".repeat(300) + ".html", "new"))
                .isInstanceOf(IOException.class);
        assertThat(Folders.contents(site)).isEqualTo(before);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void filesArriveBeforeTheirLinksAndLeaveAfterThem() throws Exception {
        publish("index.html", "1", "old.html", "1", "old.css", "1");
        var events = new ArrayList<String>();
        try (var watcher = site.getFileSystem().newWatchService()) {
            site.register(watcher, StandardWatchEventKinds.ENTRY_CREATE, StandardWatchEventKinds.ENTRY_DELETE);
            publish("index.html", "2", "new.html", "2", "z.css", "2");
            while (!events.contains("SHA256SUMS")) {
                var key = Objects.requireNonNull(watcher.poll(30, TimeUnit.SECONDS));
                key.pollEvents().forEach(event -> events.add(event.context().toString()));
                key.reset();
            }
        }
        assertThat(events).containsExactly("z.css", "new.html", "index.html", "old.html", "old.css", "SHA256SUMS");
    }

    @Test
    void theFileThatOpenPagesPollChangesAfterThePages() {
        assertThat(Stream.of("data/e/version.txt", "index.html", "data/e/results.json", "en/e/index.html")
                        .sorted(SitePaths.linkedFirst()))
                .containsExactly("data/e/results.json", "en/e/index.html", "index.html", "data/e/version.txt");
    }

    @Test
    void aSecondBuildWaitsForTheFirst() throws Exception {
        var waiting = new CountDownLatch(1);
        CompletableFuture<FolderChanges> second;
        try (var first = Publication.open(site, () -> {})) {
            second = CompletableFuture.supplyAsync(() -> {
                try (var publication = Publication.open(site, waiting::countDown)) {
                    publication.put("second.html", bytes("2"));
                    return publication.commit(false, null);
                } catch (IOException fault) {
                    throw new UncheckedIOException(fault);
                }
            });
            assertThat(waiting.await(30, TimeUnit.SECONDS)).isTrue();
            first.put("first.html", bytes("1"));
            first.commit(false, null);
        }
        assertThat(second.get().deleted()).isEqualTo(1);
    }
}
