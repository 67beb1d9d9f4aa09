/**
 * Lists the site's pages, renders them and checks their links, anchors and ids. A feature adds its own pages, data
 * files, template variables and navigation entries to an election through a {@link SitePart}.
 */
@NullMarked
package org.seatproof.site.page;

import org.jspecify.annotations.NullMarked;
