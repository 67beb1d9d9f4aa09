package org.seatproof.site.page;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seatproof.site.view.ElectionView;
import org.seatproof.site.view.Overview;

/**
 * The variables of all templates of one election or parliament.
 *
 * @param election null for a parliament
 * @param downloads the files in its data folder
 * @param tabs its navigation
 * @param partModels those of its {@link SitePart}s
 */
public record ElectionModel(
        Overview overview,
        @Nullable ElectionView election,
        List<DataFolder.Download> downloads,
        List<NavigationTab> tabs,
        List<Record> partModels) {
    /** The records to render a template with: the given ones, then this and the parts'. Nulls are left out. */
    public Record[] with(@Nullable Record... own) {
        return Stream.of(Stream.of(own).flatMap(Stream::ofNullable), Stream.of(this), partModels.stream())
                .flatMap(records -> records)
                .toArray(Record[]::new);
    }
}
