package org.seatproof.site.render;

/** In a template's model, this stands for the code of whichever language the document is rendered in. */
public enum PageLanguage {
    CODE
}
