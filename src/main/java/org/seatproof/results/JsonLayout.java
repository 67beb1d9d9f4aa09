package org.seatproof.results;

import tools.jackson.core.JsonGenerator;
import tools.jackson.core.util.MinimalPrettyPrinter;

/** Lays out JSON with one line for each top-level key, each rule and each item of an array, so that diffs read well. A municipality takes one line. */
final class JsonLayout extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1;

    private int indent;

    @Override
    public void beforeObjectEntries(JsonGenerator out) {
        if (oneKeyALine(out)) {
            out.writeRaw(newLine(++indent));
        }
    }

    @Override
    public void writeObjectNameValueSeparator(JsonGenerator out) {
        out.writeRaw(": ");
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator out) {
        out.writeRaw(oneKeyALine(out) ? "," + newLine(indent) : ", ");
    }

    @Override
    public void writeEndObject(JsonGenerator out, int entries) {
        if (entries > 0 && oneKeyALine(out)) {
            out.writeRaw(newLine(--indent));
        }
        out.writeRaw('}');
    }

    @Override
    public void beforeArrayValues(JsonGenerator out) {
        if (oneItemALine(out)) {
            out.writeRaw(newLine(++indent));
        }
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator out) {
        out.writeRaw(oneItemALine(out) ? "," + newLine(indent) : ", ");
    }

    @Override
    public void writeEndArray(JsonGenerator out, int values) {
        if (values > 0 && oneItemALine(out)) {
            out.writeRaw(newLine(--indent));
        }
        out.writeRaw(']');
    }

    private static boolean oneKeyALine(JsonGenerator out) {
        var parent = out.streamWriteContext().getParent();
        return parent.inRoot() || (parent.getParent().inRoot() && "rules".equals(parent.currentName()));
    }

    private static boolean oneItemALine(JsonGenerator out) {
        var array = out.streamWriteContext();
        var top = array;
        while (!top.getParent().inRoot()) {
            top = top.getParent();
        }
        return array.getNestingDepth() == 2 || !"municipalities".equals(top.currentName());
    }

    private static String newLine(int indent) {
        return "\n" + "  ".repeat(indent);
    }
}
