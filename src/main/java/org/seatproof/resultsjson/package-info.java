/**
 * The shape of results.json, as records: each component is a key, in the file's order, and a nullable one may be
 * absent. {@code site.download.ResultsJson} writes them and {@code input.results.ResultsReader} reads them.
 */
@NullMarked
package org.seatproof.resultsjson;

import org.jspecify.annotations.NullMarked;
