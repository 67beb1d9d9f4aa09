/**
 * An election's data for other programs: results.json, tidy CSV tables, and a workbook that repeats the proof with
 * live formulas. Their names, keys and columns are a public interface, described in docs/data.md.
 */
@NullMarked
package org.seatproof.site.download;

import org.jspecify.annotations.NullMarked;
