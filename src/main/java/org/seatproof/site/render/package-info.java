/**
 * Turns view records into text: the theme's files, each language's messages and number formats, Markdown, and the
 * Freemarker sandbox. It knows no particular page.
 */
@NullMarked
package org.seatproof.site.render;

import org.jspecify.annotations.NullMarked;
