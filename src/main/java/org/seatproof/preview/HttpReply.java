package org.seatproof.preview;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One answer of the preview server. */
@SuppressWarnings("ArrayRecordComponent")
record HttpReply(
        int status, String type, byte[] body, @Nullable String location) {
    static HttpReply file(String name, byte[] body) {
        return new HttpReply(200, type(name), body, null);
    }

    static HttpReply page(int status, byte[] body) {
        return new HttpReply(status, type(".html"), body, null);
    }

    static HttpReply text(int status, String text) {
        return new HttpReply(status, type(".txt"), text.getBytes(StandardCharsets.UTF_8), null);
    }

    static HttpReply redirect(String path) {
        try {
            return new HttpReply(302, type(".txt"), new byte[0], new URI(null, null, path, null).toASCIIString());
        } catch (URISyntaxException fault) {
            throw new IllegalArgumentException(fault);
        }
    }

    private static String type(String name) {
        return switch (name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)) {
            case "html" -> "text/html; charset=utf-8";
            case "css" -> "text/css; charset=utf-8";
            case "js", "mjs" -> "text/javascript; charset=utf-8";
            case "txt", "md", "yaml", "yml", "sha256sums", "sig", "properties" -> "text/plain; charset=utf-8";
            case "csv" -> "text/csv; charset=utf-8";
            case "json", "geojson" -> "application/json";
            case "xml", "atom" -> "application/xml";
            case "svg" -> "image/svg+xml";
            case "png" -> "image/png";
            case "jpg", "jpeg" -> "image/jpeg";
            case "gif" -> "image/gif";
            case "webp" -> "image/webp";
            case "ico" -> "image/x-icon";
            case "woff2" -> "font/woff2";
            case "pdf" -> "application/pdf";
            default -> "application/octet-stream";
        };
    }

    void send(HttpExchange exchange) throws IOException {
        var headers = exchange.getResponseHeaders();
        headers.set("Content-Type", type);
        headers.set("Cache-Control", "no-store");
        headers.set("X-Content-Type-Options", "nosniff");
        if (location != null) {
            headers.set("Location", location);
        }
        boolean empty = body.length == 0 || exchange.getRequestMethod().equals("HEAD");
        exchange.sendResponseHeaders(status, empty ? -1 : body.length);
        if (!empty) {
            exchange.getResponseBody().write(body);
        }
    }
}
