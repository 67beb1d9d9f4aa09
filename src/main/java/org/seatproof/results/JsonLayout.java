package org.seatproof.results;

import tools.jackson.core.JsonGenerator;
import tools.jackson.core.PrettyPrinter;

/** Lays out JSON with one line for each top-level key, each rule and each item of an array, so that diffs read well. A municipality takes one line. */
final class JsonLayout implements PrettyPrinter {
    private int indent;

    @Override
    public void writeRootValueSeparator(JsonGenerator out) {
        out.writeRaw('\n');
    }

    @Override
    public void writeStartObject(JsonGenerator out) {
        out.writeRaw('{');
    }

    @Override
    public void beforeObjectEntries(JsonGenerator out) {
        if (oneKeyALine(out)) {
            newLine(out, ++indent);
        }
    }

    @Override
    public void writeObjectNameValueSeparator(JsonGenerator out) {
        out.writeRaw(": ");
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator out) {
        out.writeRaw(',');
        if (oneKeyALine(out)) {
            newLine(out, indent);
        } else {
            out.writeRaw(' ');
        }
    }

    @Override
    public void writeEndObject(JsonGenerator out, int entries) {
        if (entries > 0 && oneKeyALine(out)) {
            newLine(out, --indent);
        }
        out.writeRaw('}');
    }

    @Override
    public void writeStartArray(JsonGenerator out) {
        out.writeRaw('[');
    }

    @Override
    public void beforeArrayValues(JsonGenerator out) {
        if (oneItemALine(out)) {
            newLine(out, ++indent);
        }
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator out) {
        out.writeRaw(',');
        if (oneItemALine(out)) {
            newLine(out, indent);
        } else {
            out.writeRaw(' ');
        }
    }

    @Override
    public void writeEndArray(JsonGenerator out, int values) {
        if (values > 0 && oneItemALine(out)) {
            newLine(out, --indent);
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

    private static void newLine(JsonGenerator out, int indent) {
        out.writeRaw("\n" + "  ".repeat(indent));
    }
}
