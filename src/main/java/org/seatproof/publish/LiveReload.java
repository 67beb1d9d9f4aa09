package org.seatproof.publish;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.seatproof.file.BundledFiles;

/**
 * Tells browsers about each build. The pages' security policy forbids every connection but allows the site's own
 * scripts, so a browser asks by importing a script, and the server holds it back until the next build.
 */
final class LiveReload {
    private static final String BASE = "/" + Publication.RECORDS + "/";
    private static final String NEXT = BASE + "next/";
    /** Short, because a browser has only six connections for all its tabs. */
    private static final int HOLD_SECONDS = 5;

    private volatile State state = new State("Building the site …", "");

    /** What browsers are shown between two builds. */
    static final class State {
        /** Random, so that pages also notice a restarted server. */
        private final String id = Long.toHexString(ThreadLocalRandom.current().nextLong());

        private final CountDownLatch ended = new CountDownLatch(1);
        private final @Nullable String heading;
        private final String messages;

        private State(@Nullable String heading, String messages) {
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

        /** The page with the script that reloads it once this state is over. */
        byte[] reloading(byte[] page) {
            // Latin-1 carries every byte through unchanged.
            var html = new StringBuilder(new String(page, StandardCharsets.ISO_8859_1));
            int end = html.lastIndexOf("</body>");
            var script = "<script type=\"module\" src=\"" + BASE + "reload.js?" + id + "\"></script>";
            return html.insert(end < 0 ? html.length() : end, script).toString().getBytes(StandardCharsets.ISO_8859_1);
        }

        private HttpReply page(int status, String title, String text) {
            var html = new String(BundledFiles.bytes("publish/notice.html"), StandardCharsets.UTF_8)
                    .replace("{title}", title)
                    .replace("{text}", text.replace("&", "&amp;").replace("<", "&lt;"));
            return HttpReply.page(status, reloading(html.getBytes(StandardCharsets.UTF_8)));
        }
    }

    State state() {
        return state;
    }

    /** Starts a new state: a site, or the errors that prevented it. */
    synchronized void announce(@Nullable String errors) {
        var old = state;
        state = errors == null ? new State(null, "") : new State("The site was not built", errors);
        old.ended.countDown();
    }

    /** The answer, if the address is one of ours and not the site's. */
    Optional<HttpReply> answer(String address) {
        if (address.equals(BASE + "reload.js") || address.equals(BASE + "notice.css")) {
            return Optional.of(
                    HttpReply.file(address, BundledFiles.bytes("publish/" + address.substring(BASE.length()))));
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
