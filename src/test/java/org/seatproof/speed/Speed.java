package org.seatproof.speed;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;

/** Measures the figures of docs/architecture.md. It is started by bench/run, needs only the JDK, and is no test. */
public final class Speed {
    private static final int ARCHIVE = 200;
    private static final int LANGUAGES = 4;
    private static final int PAGES_BESIDE_HUGO = 10_000;
    private static final String ZURICH = "elections/zurich-2006.yaml";

    private final Path project;
    private final Path work;

    private Speed(Path project, Path work) {
        this.project = project;
        this.work = work;
    }

    public static void main(String[] arguments) throws Exception {
        var speed = new Speed(Path.of(arguments[0]), Path.of(arguments[1]));
        var chosen = List.of(arguments).subList(2, arguments.length);
        System.out.println("Java " + Runtime.version() + ", " + System.getProperty("os.name") + ", "
                + Runtime.getRuntime().availableProcessors() + " cores");
        for (var part : chosen.isEmpty()
                ? List.of("zurich", "serve", "night", "growth", "hugo", "archive", "memory", "calculator")
                : chosen) {
            switch (part) {
                case "zurich" -> speed.zurich();
                case "serve" -> speed.serve();
                case "night" -> speed.night();
                case "growth" -> speed.growth();
                case "memory" -> speed.memory();
                case "calculator" -> speed.calculator();
                case "hugo" -> speed.hugo();
                case "archive" -> speed.archive();
                default -> throw new IllegalArgumentException("there is no part " + part);
            }
        }
    }

    private void zurich() throws Exception {
        median(9, this::zurichAlone, "compute", ZURICH).print("Zurich 2006: compute");
        median(5, this::zurichAlone, "build", "--no-pdf").print("Zurich 2006: build --no-pdf");
        median(5, this::zurichAlone, "build").print("Zurich 2006: build");
    }

    /** Each run has a fresh folder, so that none profits from an earlier build. */
    private Timing median(int runs, Callable<Path> sources, String... arguments) throws Exception {
        var timings = new ArrayList<Timing>();
        for (int run = 0; run < runs; run++) {
            var root = sources.call();
            timings.add(Timing.of(seatproof(root, arguments)));
            delete(root);
        }
        return Timing.median(timings);
    }

    /** The commands take turns, so that a host whose speed drifts slows them alike. */
    private void night() throws Exception {
        var computing = new ArrayList<Timing>();
        var withoutPdf = new ArrayList<Timing>();
        var withPdf = new ArrayList<Timing>();
        var withTemplate = new ArrayList<Timing>();
        var verifying = new ArrayList<Timing>();
        for (int round = 0; round < 5; round++) {
            computing.add(median(3, this::municipalElection, "compute", MunicipalElection.FILE));
            var root = municipalElection();
            withoutPdf.add(Timing.of(seatproof(root, "build", "--no-pdf")));
            verifying.add(Timing.of(seatproof(root, "verify", "site")));
            delete(root);
            withTemplate.add(median(1, this::withOwnLayout, "build", "--no-pdf"));
            withPdf.add(median(1, this::municipalElection, "build"));
        }
        var compute = Timing.median(computing);
        var build = Timing.median(withoutPdf);
        compute.print("A canton by municipality: compute");
        build.printBeside(compute, 5, "  build --no-pdf");
        Timing.median(withTemplate).printBeside(build, 1.1, "    with a template of its own");
        Timing.median(verifying).printBeside(build, 1, "    verify");
        Timing.median(withPdf).printBeside(compute, 12, "  build");
        watch("--no-pdf").printBeside(compute, 1.5, "  a changed vote under build --watch --no-pdf");
        var root = Files.createTempDirectory(work, "receive");
        ReceiveTiming.print(project, root, arguments -> seatproof(root, arguments));
    }

    /** From saving the file with another number of votes until the site has its new checksums, which come last. */
    private Timing watch(String... options) throws Exception {
        var root = municipalElection();
        var command = seatproof(root, "build", "--watch");
        command.command().addAll(List.of(options));
        var process = command.start();
        try (var messages =
                new BufferedReader(new InputStreamReader(process.getErrorStream(), StandardCharsets.UTF_8))) {
            awaitPublished(messages);
            var timings = new ArrayList<Timing>();
            for (int edit = 1; edit <= 9; edit++) {
                var checksums = root.resolve("site/SHA256SUMS");
                var before = Files.getLastModifiedTime(checksums);
                Thread.sleep(1000);
                long start = System.nanoTime();
                MunicipalElection.write(root, edit);
                while (Files.getLastModifiedTime(checksums).equals(before)) {
                    if (Timing.secondsSince(start) > 120) {
                        throw new IOException("build --watch did not publish the change");
                    }
                    Thread.sleep(2);
                }
                timings.add(new Timing(Timing.secondsSince(start), 0));
                awaitPublished(messages);
            }
            return Timing.median(timings);
        } finally {
            process.destroy();
            process.waitFor();
            delete(root);
        }
    }

    private static void awaitPublished(BufferedReader messages) throws IOException {
        var last = messages.lines()
                .filter(line -> line.matches("(Published|Nothing was published|seatproof:).*"))
                .findFirst()
                .orElse("it has ended");
        if (!last.startsWith("Published")) {
            throw new IOException("build --watch failed: " + last);
        }
    }

    private void calculator() throws Exception {
        var root = Files.createTempDirectory(work, "calculator");
        Cantons.writeHuge(root, 26, 20);
        Timing.of(seatproof(root, "build", "--no-pdf"));
        var recount = CalculatorTiming.of(root.resolve("site/en/c0/calculator.html"), root.resolve("browser"));
        System.out.printf(
                Locale.ROOT, "26 x 20 in the calculator: %.0f ms a recount, aim 100%n", 1000 * recount.wall());
        delete(root);
    }

    /** Inputs that are hard for their size, each beside a tenth of it. */
    private void growth() throws Exception {
        tenTimes("60 x 100 lists of nearly equal votes", HardInputs::nearlyEqualVotes);
        tenTimes("A map of 999,000 jagged points", HardInputs::jaggedMap);
    }

    private void tenTimes(String what, HardInputs.Writer input) throws Exception {
        var timings = new ArrayList<Timing>();
        for (int tenths : new int[] {1, 10}) {
            var root = Files.createTempDirectory(work, "hard");
            input.write(root, tenths);
            timings.add(Timing.of(seatproof(root, "build", "--no-pdf")));
            delete(root);
        }
        timings.get(0).print(what + ": a tenth");
        timings.get(1).printBeside(timings.get(0), 15, "  the whole");
    }

    private void memory() throws Exception {
        buildAndVerify(300, 30, 128);
        buildAndVerify(1000, 50, 512);
    }

    private void buildAndVerify(int districts, int parties, int megabytes) throws Exception {
        var root = Files.createTempDirectory(work, "huge");
        Cantons.writeHuge(root, districts, parties);
        var build = Timing.of(inHeap(megabytes, seatproof(root, "build", "--no-pdf")));
        var pages = Pages.in(root.resolve("site"));
        build.print(districts + " x " + parties + " in " + megabytes + " MB, " + pages);
        Timing.of(inHeap(megabytes, seatproof(root, "verify", "site")))
                .printBeside(build, 1, "  verify (largest page " + pages.greatestSize() / 1000 + " KB)");
        delete(root);
    }

    private static ProcessBuilder inHeap(int megabytes, ProcessBuilder command) {
        command.environment().merge("SEATPROOF_OPTS", "-Xmx" + megabytes + "m", (own, limit) -> own + " " + limit);
        return command;
    }

    /** From saving the file with another number of votes until the browser would be told to reload. */
    private void serve() throws Exception {
        var root = zurichAlone();
        var original = Files.readString(root.resolve(ZURICH));
        var server = seatproof(root, "serve", "--port", "0")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try (var out = new BufferedReader(new InputStreamReader(server.getInputStream(), StandardCharsets.UTF_8))) {
            var site = URI.create(out.readLine());
            var page = site.resolve("en/zurich-2006/index.html");
            while (fetch(page).isEmpty()) {
                Thread.sleep(100);
            }
            var timings = new ArrayList<Timing>();
            for (int edit = 1; edit <= 11; edit++) {
                Thread.sleep(1000);
                var build = fetch(page).replaceFirst("(?s).*reload\\.js\\?(\\w+).*", "$1");
                long start = System.nanoTime();
                Files.writeString(root.resolve(ZURICH), original.replace("28518", "" + (28518 + edit)));
                while (!fetch(site.resolve(".seatproof/next/" + build)).contains("true")) {
                    Thread.sleep(1);
                }
                timings.add(new Timing(Timing.secondsSince(start), 0));
                if (!fetch(site.resolve("data/zurich-2006/results.json")).contains("" + (28518 + edit))) {
                    throw new IllegalStateException("the preview does not show the change");
                }
            }
            timings.get(0).print("Zurich 2006: first rebuild under serve");
            Timing.median(timings).print("Zurich 2006: rebuild under serve");
        } finally {
            server.destroy();
        }
    }

    /** Empty unless the server has the document. */
    private static String fetch(URI address) {
        try (var stream = address.toURL().openStream()) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException notYet) {
            return "";
        }
    }

    /**
     * The two take turns, so that a host whose speed drifts slows them alike. Neither waits for the disk to take the
     * other's files, and nothing is deleted in between, which would slow the making of new files.
     */
    private void hugo() throws Exception {
        var one = cantons(1);
        Timing.of(seatproof(one, "build", "--no-pdf"));
        long pagesEach = LANGUAGES * Pages.in(one.resolve("site/en/c0")).count();
        int count = (int) Math.ceil((double) PAGES_BESIDE_HUGO / pagesEach);
        var roots = List.of(cantons(count), cantons(count), cantons(count));
        var peer = Files.createTempDirectory(work, "hugo");
        var ourRuns = new ArrayList<Timing>();
        var theirRuns = new ArrayList<Timing>();
        for (var root : roots) {
            ourRuns.add(afterSync(seatproof(root, "build", "--no-pdf")));
            if (theirRuns.isEmpty()) {
                HugoSite.write(peer, Pages.in(root.resolve("site")));
            }
            var hugo = new ProcessBuilder(
                    "hugo", "--quiet", "--destination", root.resolve("hugo").toString());
            theirRuns.add(afterSync(hugo.directory(peer.toFile())));
        }
        var pages = Pages.in(roots.get(0).resolve("site"));
        var theirPages = Pages.in(roots.get(0).resolve("hugo"));
        var ours = Timing.median(ourRuns);
        var theirs = Timing.median(theirRuns);
        ours.print(count + " cantons, " + pages + ": build --no-pdf");
        theirs.print("Hugo, " + theirPages);
        double rate = pages.count() / ours.wall();
        double theirRate = theirPages.count() / theirs.wall();
        System.out.printf(
                Locale.ROOT, "Pages a second: %.0f, Hugo %.0f, ratio %.2f%n", rate, theirRate, rate / theirRate);
        delete(peer);
        for (var root : roots) {
            delete(root);
        }
    }

    private static Timing afterSync(ProcessBuilder command) throws IOException, InterruptedException {
        Timing.of(new ProcessBuilder("sync"));
        return Timing.of(command);
    }

    private void archive() throws Exception {
        for (int count : new int[] {ARCHIVE / 10, ARCHIVE}) {
            var root = cantons(count);
            var build = inHeap(480, seatproof(root, "build", "--no-pdf"));
            var first = Timing.of(build);
            first.print(count + " of the cantons in 480 MB, " + Pages.in(root.resolve("site")));
            if (count == ARCHIVE) {
                Timing.of(inHeap(480, seatproof(root, "verify", "site"))).printBeside(first, 1, "  verify");
                // Or the rebuilds would wait for the disk to take the first build's gigabyte.
                Timing.of(new ProcessBuilder("sync"));
                var rebuilds = new ArrayList<Timing>();
                for (int edit = 1; edit <= 3; edit++) {
                    Cantons.write(root, 0, ARCHIVE + edit);
                    rebuilds.add(Timing.of(build));
                }
                Timing.median(rebuilds).print("  after one has changed");
                Timing.of(build).print("  after no change");
            }
            delete(root);
        }
    }

    private ProcessBuilder seatproof(Path root, String... arguments) {
        var command = new ArrayList<>(List.of(project.resolve("seatproof").toString()));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command).directory(root.toFile());
    }

    private Path zurichAlone() throws IOException {
        var root = Files.createTempDirectory(work, "zurich");
        Files.createDirectory(root.resolve("elections"));
        Files.copy(project.resolve(ZURICH), root.resolve(ZURICH));
        return root;
    }

    private Path municipalElection() throws IOException {
        var root = Files.createTempDirectory(work, "canton");
        MunicipalElection.write(root, 0);
        return root;
    }

    private Path withOwnLayout() throws IOException {
        var root = municipalElection();
        var layout = "templates/parts/layout.ftlh";
        Files.createDirectories(root.resolve(layout).getParent());
        Files.writeString(root.resolve(layout), Files.readString(project.resolve(layout)) + "<#assign own = true>");
        return root;
    }

    private Path cantons(int count) throws IOException {
        var root = Files.createTempDirectory(work, "cantons");
        Cantons.write(root, count);
        return root;
    }

    private static void delete(Path folder) throws IOException {
        try (var files = Files.walk(folder)) {
            for (var file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
