package org.seatproof.site.render;

import freemarker.core.TemplateHTMLOutputModel;

/**
 * A plain text that is not the same in all of a run's languages. To a template it is markup, which it can print and pass
 * on, but neither compare nor cut: Freemarker refuses that, and so no language can take another's branch.
 */
sealed class DifferingText extends TemplateHTMLOutputModel permits Formatted.Differing {
    private final String[] versions;

    DifferingText(String[] versions) {
        super(Versions.join(versions.length, (language, text) -> text.append(versions[language])), null);
        this.versions = versions;
    }

    String[] versions() {
        return versions;
    }
}
