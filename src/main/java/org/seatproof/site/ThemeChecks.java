package org.seatproof.site;

import java.util.ArrayList;
import java.util.List;
import org.seatproof.base.Problem;
import org.seatproof.settings.SiteSettings;
import org.seatproof.site.document.TemplateFault;
import org.seatproof.site.language.Languages;
import org.seatproof.site.theme.OwnFiles;
import org.seatproof.site.theme.Theme;

/** What can be said of an office's {@code templates/} without rendering an election. */
public final class ThemeChecks {
    private ThemeChecks() {}

    /** Files that the site does not use, faults in its message files, and what its languages lack. */
    public static List<Problem> of(SiteSettings settings) {
        var problems = new ArrayList<>(OwnFiles.unused(settings));
        try {
            new Languages(Theme.of(settings), settings.languages())
                    .gaps()
                    .forEach(gaps -> problems.add(gaps.warning()));
        } catch (TemplateFault fault) {
            problems.add(fault.problem());
        }
        return problems;
    }
}
