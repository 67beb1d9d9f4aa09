package org.seatproof.speed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The HTML files of a built site: how many, and their mean and greatest size in bytes. */
record Pages(long count, long meanSize, long greatestSize) {

    static Pages in(Path site) throws IOException {
        try (var files = Files.walk(site)) {
            var sizes = files.filter(file -> file.toString().endsWith(".html"))
                    .mapToLong(file -> file.toFile().length())
                    .summaryStatistics();
            return new Pages(sizes.getCount(), Math.round(sizes.getAverage()), sizes.getMax());
        }
    }

    @Override
    public String toString() {
        return count + " pages of " + Math.round(meanSize / 100.0) / 10.0 + " KB";
    }
}
