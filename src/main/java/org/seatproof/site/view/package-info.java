/**
 * The template model: everything that a page or handout shows, calculated once and the same for every language.
 * Addresses in it are relative to the election's folder.
 */
@NullMarked
package org.seatproof.site.view;

import org.jspecify.annotations.NullMarked;
