package org.seatproof.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.English;
import org.seatproof.base.Problem;
import org.seatproof.input.SourceFolder;
import org.seatproof.input.document.LanguageTags;
import org.seatproof.publish.AtomicFile;
import org.seatproof.settings.SiteSettings;
import org.seatproof.site.document.TemplateFault;
import org.seatproof.site.render.Languages;
import org.seatproof.site.render.TranslationForms;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "translate", description = "Add a blank to templates/ for each text that a language still lacks.")
final class TranslateCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "LANGUAGE", description = "A BCP 47 tag, such as rm or pt-BR.")
    String language = "";

    @Option(
            names = "--from",
            paramLabel = "LANGUAGE",
            description = "The language to translate from (default: the one that the pages fall back to).")
    @Nullable
    String from;

    TranslateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        var code = tag(language);
        var source = from == null ? null : tag(from);
        var reading = new SourceFolder(terminal.directory()).siteSettings();
        terminal.report(reading.problems());
        if (reading.value().isEmpty()) {
            return ExitCode.BAD_INPUT;
        }
        var settings = reading.value().orElseThrow();
        try {
            var forms = TranslationForms.of(Languages.of(settings), code, source);
            forms.files().forEach(this::write);
            terminal.tell(summary(forms, settings));
            return ExitCode.DONE;
        } catch (TemplateFault fault) {
            var at = new Problem.Location(fault.file(), fault.line(), fault.column(), 0, "");
            terminal.report(List.of(Problem.error(at, fault.cause(), fault.remedy())));
            return ExitCode.BAD_INPUT;
        }
    }

    private static String tag(String typed) {
        return LanguageTags.parse(typed)
                .orElseThrow(() -> new CommandFailure(
                        ExitCode.BAD_INPUT,
                        English.quoted(typed) + " is not a language tag",
                        "Write a BCP 47 tag, like rm or pt-BR."));
    }

    private void write(String path, String text) {
        var file = terminal.resolve(Path.of("templates", path));
        try {
            AtomicFile.write(file, text.getBytes(StandardCharsets.UTF_8));
        } catch (IOException fault) {
            throw CommandFailure.cannotWrite(terminal.show(file), fault);
        }
        terminal.print(terminal.show(file));
    }

    private static String summary(TranslationForms forms, SiteSettings settings) {
        var gaps = forms.gaps();
        var name = English.quoted(gaps.language());
        var state = gaps.isEmpty()
                ? "Nothing is left to translate into " + name + "."
                : "Left to translate into " + name + ": " + gaps.count() + ". Each has a blank to fill in"
                        + (forms.files().isEmpty() ? " under templates/ already." : ".");
        return settings.languages().contains(gaps.language())
                ? state
                : state + "\nTo publish it, add " + gaps.language() + " to \"languages\" in site.yaml.";
    }
}
