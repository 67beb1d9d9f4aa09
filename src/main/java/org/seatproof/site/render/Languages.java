package org.seatproof.site.render;

import java.util.List;
import org.seatproof.settings.SiteSettings;
import org.seatproof.site.language.Language;

/** The former place of {@link org.seatproof.site.language.Languages}. */
public record Languages(org.seatproof.site.language.Languages all) {
    public record Gap(String language, String file, String cause, String remedy) {}

    public static Languages of(SiteSettings settings) {
        return new Languages(org.seatproof.site.language.Languages.of(settings));
    }

    public Language get(String code) {
        return all.get(code);
    }

    public List<Gap> gaps() {
        return all.gaps().stream()
                .map(it -> new Gap(
                        it.language(),
                        it.warning().at().file(),
                        it.warning().cause(),
                        it.warning().remedy()))
                .toList();
    }
}
