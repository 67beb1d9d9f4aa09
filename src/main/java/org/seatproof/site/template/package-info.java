/** Runs Freemarker templates on view records, in a sandbox. It knows no particular page. */
@NullMarked
package org.seatproof.site.template;

import org.jspecify.annotations.NullMarked;
