package org.seatproof.browser;

import org.seatproof.site.calculator.engine.CalculatorEngine;
import org.teavm.jso.JSExport;

/** What the compiled script offers the page. Nothing in this package is part of the program's jar. */
public final class EngineScript {
    private EngineScript() {}

    /** The engine's answer, or an empty text if it takes longer than so many milliseconds. */
    @JSExport
    public static String seatproofEngine(String request, int milliseconds) {
        Deadline.start(milliseconds);
        try {
            return CalculatorEngine.answer(request);
        } catch (Deadline.Passed late) {
            return "";
        }
    }
}
