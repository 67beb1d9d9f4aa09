/**
 * Renders view records to text with Freemarker templates, in a sandbox. It loads the theme's files, each language's
 * messages and number formats, Markdown and assets, and depends on no particular page.
 */
@NullMarked
package org.seatproof.site.render;

import org.jspecify.annotations.NullMarked;
