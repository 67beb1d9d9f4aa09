package org.seatproof.site.template;

import freemarker.core.HTMLOutputFormat;
import freemarker.core.TemplateHTMLOutputModel;
import java.io.IOException;
import java.io.Writer;
import org.jspecify.annotations.Nullable;
import org.seatproof.site.language.Isolation;

/** HTML in which every text that a template prints is escaped and, where its direction calls for it, {@link Isolation isolated}. */
final class IsolatingHtml extends HTMLOutputFormat {
    private final boolean rightToLeft;

    IsolatingHtml(boolean rightToLeft) {
        this.rightToLeft = rightToLeft;
    }

    @Override
    public void output(String text, Writer out) throws IOException {
        out.write(escapePlainText(text));
    }

    @Override
    public String escapePlainText(String text) {
        var html = super.escapePlainText(text);
        return Isolation.isNeeded(text, rightToLeft) ? Isolation.ofName(html) : html;
    }

    @Override
    protected TemplateHTMLOutputModel newTemplateMarkupOutputModel(@Nullable String text, @Nullable String markup) {
        return new TemplateHTMLOutputModel(text, markup) {
            @Override
            public HTMLOutputFormat getOutputFormat() {
                return IsolatingHtml.this;
            }
        };
    }
}
