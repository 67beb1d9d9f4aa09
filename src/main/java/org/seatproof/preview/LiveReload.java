package org.seatproof.preview;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.BundledFiles;
import org.seatproof.publish.Publication;

/**
 * Tells browsers about each build. The pages' security policy forbids every connection but allows the site's own
 * scripts, so a browser asks by importing a script, and the server holds it back until the next build.
 */
final class LiveReload {
    private static final String BASE = "/" + Publication.RECORDS + "/";
    private static final String NEXT = BASE + "next/";
    private static final List<String> OWN_FILES = List.of("reload.js", "notice.css", "warnings.css");
    /** Short, because a browser has only six connections for all its tabs. */
    private static final int HOLD_SECONDS = 5;

    private volatile State state = new State("Building the site …", "", "");

    /** What browsers are shown between two builds. */
    static final class State {
        /** Random, so that pages also notice a restarted server. */
        private final String id = Long.toHexString(ThreadLocalRandom.current().nextLong());

        private final CountDownLatch ended = new CountDownLatch(1);
        private final @Nullable String heading;
        private final String messages;
        /** HTML that is added to each page. */
        private final String box;

        private State(@Nullable String heading, String messages, String box) {
            this.box = box;
            this.heading = heading;
            this.messages = messages;
        }

        /** What stands in for every page while there is no current site. */
        @Nullable
        HttpReply notice() {
            return heading == null ? null : page(503, heading, messages);
        }

        HttpReply missing(String address) {
            return page(404, "The site has no such page", address);
        }

        /** The page with the box, and with the script that reloads it after the next build. */
        byte[] reloading(byte[] page) {
            // Latin-1 carries every byte through unchanged.
            var html = new StringBuilder(new String(page, StandardCharsets.ISO_8859_1));
            int end = html.lastIndexOf("</body>");
            var script = "<script type=\"module\" src=\"" + BASE + "reload.js?" + id + "\"></script>";
            var added = new String((box + script).getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
            return html.insert(end < 0 ? html.length() : end, added).toString().getBytes(StandardCharsets.ISO_8859_1);
        }

        private static String escape(String text) {
            return text.replace("&", "&amp;").replace("<", "&lt;");
        }

        private HttpReply page(int status, String title, String text) {
            var html = new String(BundledFiles.bytes("preview/notice.html"), StandardCharsets.UTF_8)
                    .replace("{title}", title)
                    .replace("{text}", escape(text));
            return HttpReply.page(status, reloading(html.getBytes(StandardCharsets.UTF_8)));
        }
    }

    State state() {
        return state;
    }

    /** The box is hidden until the script shows it, which it does not in a frame. */
    void announceSite(String heading, String messages, boolean open) {
        var box = "<link rel=\"stylesheet\" href=\"" + BASE + "warnings.css\">"
                + "<details class=\"seatproof-warnings\" lang=\"en\" dir=\"ltr\" hidden" + (open ? " open" : "")
                + "><summary>"
                + heading + "</summary><pre>" + State.escape(messages) + "</pre></details>";
        announce(new State(null, "", messages.isEmpty() ? "" : box));
    }

    void announceErrors(String errors) {
        announce(new State("The site was not built", errors, ""));
    }

    private synchronized void announce(State next) {
        var old = state;
        state = next;
        old.ended.countDown();
    }

    /** The answer, if the address is one of ours and not the site's. */
    Optional<HttpReply> answer(String address) {
        if (OWN_FILES.stream().anyMatch(name -> address.equals(BASE + name))) {
            return Optional.of(
                    HttpReply.file(address, BundledFiles.bytes("preview/" + address.substring(BASE.length()))));
        }
        if (!address.startsWith(NEXT)) {
            return Optional.empty();
        }
        var module = "export const changed = " + awaitChange(address.substring(NEXT.length())) + ";\n";
        return Optional.of(HttpReply.file("next.js", module.getBytes(StandardCharsets.UTF_8)));
    }

    private boolean awaitChange(String id) {
        var current = state;
        try {
            return !current.id.equals(id) || current.ended.await(HOLD_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
