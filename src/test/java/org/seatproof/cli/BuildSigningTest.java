package org.seatproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seatproof.Seatproof;
import org.seatproof.publish.Folders;
import org.seatproof.publish.Programs;

class BuildSigningTest {
    @TempDir
    Path folder;

    private Path signature;

    @BeforeEach
    void makeAKey() throws Exception {
        Programs.require("ssh-keygen");
        signature = folder.resolve("site/SHA256SUMS.sig");
        Run.save(folder.resolve("site.yaml"), "languages: [en]\n");
        Run.save(folder.resolve("elections/e.yaml"), Samples.PLAIN);
        Programs.shell(folder, "ssh-keygen -q -t ed25519 -N '' -f key; echo \"office $(cat key.pub)\" >signers");
    }

    private Run sign(String key) {
        return Run.in(folder, "build", "--no-pdf", "--sign", key);
    }

    private String stockVerify() throws Exception {
        return Programs.shell(
                folder,
                "ssh-keygen -Y verify -f signers -I office -n seatproof -s site/SHA256SUMS.sig <site/SHA256SUMS");
    }

    @Test
    void stockSshKeygenAcceptsTheSignatureOfEachBuild() throws Exception {
        sign("key").expect(0);
        assertThat(stockVerify()).contains("Good \"seatproof\" signature");
        Run.save(folder.resolve("elections/e.yaml"), Samples.RECOUNTED);
        sign("key").expect(0);
        assertThat(stockVerify()).contains("Good \"seatproof\" signature");
    }

    @Test
    void theJavaApiSignsToo() throws Exception {
        Seatproof.from(folder).withoutPdf().signedWith(folder.resolve("key")).build(folder.resolve("site"));

        assertThat(stockVerify()).contains("Good \"seatproof\" signature");
    }

    @Test
    void aBuildWithoutTheKeyIsADoubtAndRemovesOnlyTheSignature() throws Exception {
        sign("key").expect(0);
        var checksums = Files.readString(folder.resolve("site/SHA256SUMS"));
        var refused = Run.in(folder, "build", "--no-pdf").expect(2);
        assertThat(refused.err()).contains("would remove the signature");
        assertThat(stockVerify()).contains("Good");
        Run.in(folder, refused.accepting("build", "--no-pdf")).expect(0);
        assertThat(signature).doesNotExist();
        assertThat(folder.resolve("site/SHA256SUMS")).content().isEqualTo(checksums);
    }

    @Test
    void aKeyThatCannotSignLeavesTheSite() throws IOException {
        sign("key").expect(0);
        var before = Folders.contents(folder.resolve("site"));
        Run.save(folder.resolve("elections/e.yaml"), Samples.RECOUNTED);
        assertThat(sign("missing").expect(2).err()).contains("there is no such key");
        assertThat(sign("signers").expect(2).err()).contains("could not sign with this key; ssh-keygen says");
        assertThat(Folders.contents(folder.resolve("site"))).isEqualTo(before);
    }

    @Test
    void aKeyThatWouldBePublishedIsRefused() throws IOException {
        for (var place : new String[] {"site", "templates"}) {
            Files.copy(
                    folder.resolve("key"),
                    Files.createDirectory(folder.resolve(place)).resolve("key"));
            assertThat(sign(place + "/key").expect(2).err()).contains("all of which is published");
        }
    }

    @Test
    void aSignatureMadeByHandIsADoubtOnceItIsStale() {
        Run.in(folder, "build", "--no-pdf").expect(0);
        Run.save(signature, "made by hand");
        assertThat(Run.in(folder, "build", "--no-pdf").expect(0).err()).doesNotContain("warning");
        Run.save(folder.resolve("elections/e.yaml"), Samples.RECOUNTED);
        var refused = Run.in(folder, "build", "--no-pdf").expect(2);
        assertThat(refused.err()).contains("would not fit the new checksums");
        Run.in(folder, refused.accepting("build", "--no-pdf")).expect(0);
        assertThat(signature).hasContent("made by hand");
    }
}
