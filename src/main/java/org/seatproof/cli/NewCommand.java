package org.seatproof.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.seatproof.base.BundledFiles;
import org.seatproof.publish.AtomicFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "new", description = "Start a site of your own, with a commented example.")
final class NewCommand implements Callable<Integer> {
    /** A file of the new site, and the resource that it is a copy of. */
    private record Starter(String path, String resource) {}

    private static final String EXAMPLE = "elections/example.yaml";
    private static final List<Starter> FILES = List.of(
            new Starter("site.yaml", "cli/starter/site.yaml"),
            new Starter(EXAMPLE, "cli/starter/example.yaml"),
            new Starter(".gitignore", "cli/starter/gitignore"),
            new Starter(".schema/election.schema.json", "schema/election.schema.json"),
            new Starter(".schema/site.schema.json", "schema/site.schema.json"));

    private final Terminal terminal;

    @Parameters(paramLabel = "DIR", description = "A folder that holds no site yet. It is created if need be.")
    Path folder = Path.of("");

    NewCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        var root = terminal.resolve(folder);
        var shown = terminal.show(root);
        if (Files.exists(root) && !Files.isDirectory(root)) {
            throw new CommandFailure(
                    ExitCode.BAD_INPUT, shown + " is a file", "Name a folder, or one that does not exist yet.");
        }
        for (var name : List.of("site.yaml", "site.yml", "elections")) {
            if (Files.exists(root.resolve(name))) {
                throw new CommandFailure(
                        ExitCode.BAD_INPUT,
                        "there is a site already: " + terminal.show(root.resolve(name)) + " exists",
                        "Nothing was changed. Name another folder.");
            }
        }
        try {
            for (var file : FILES) {
                if (!Files.exists(root.resolve(file.path()))) {
                    AtomicFile.write(root.resolve(file.path()), BundledFiles.bytes(file.resource()));
                }
            }
        } catch (IOException fault) {
            throw CommandFailure.cannotWrite(shown, fault);
        }
        terminal.tell("Started a site with the election " + terminal.show(root.resolve(EXAMPLE)) + ".\n"
                + "In the site's folder, \"seatproof serve\" previews it and \"seatproof build\" writes it to site/.");
        return ExitCode.DONE;
    }
}
