/** The settings of the website: site.yaml, the office's own pages and its templates. Nothing here affects a seat. */
@NullMarked
package org.seatproof.settings;

import org.jspecify.annotations.NullMarked;
