package org.seatproof.site.page;

import org.jspecify.annotations.Nullable;
import org.seatproof.settings.SiteSettings;
import org.seatproof.site.view.ElectedBody;
import org.seatproof.site.view.ElectionInputs;
import org.seatproof.site.view.ElectionView;
import org.seatproof.site.view.Overview;

/**
 * What a {@link SitePart} is made from: an election or a parliament, and its main views.
 *
 * @param previous what {@code previous:} names
 * @param inputs null for a parliament
 * @param election null for a parliament
 */
public record ElectionContext(
        SiteSettings settings,
        ElectedBody body,
        @Nullable ElectedBody previous,
        Overview overview,
        @Nullable ElectionInputs inputs,
        @Nullable ElectionView election) {}
