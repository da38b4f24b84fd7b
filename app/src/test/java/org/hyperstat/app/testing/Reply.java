package org.hyperstat.app.testing;

import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.FormElement;

/** What the server answered a {@link Visitor}. */
public record Reply(HttpResponse<byte[]> response) {
    public int status() {
        return response.statusCode();
    }

    public String header(String name) {
        return response.headers().firstValue(name).orElse("");
    }

    /** The path and query that a redirect leads to, or nothing. */
    public String location() {
        return header("Location").replaceFirst("^http://[^/]*", "");
    }

    public byte[] bytes() {
        return response.body();
    }

    public String body() {
        return new String(bytes(), StandardCharsets.UTF_8);
    }

    public Document html() {
        return Jsoup.parse(body());
    }

    /** The first form of the page that is posted to an address with that ending. */
    public FormElement form(String actionEnding) {
        return html().expectForm("form[method=post][action$=" + actionEnding + "]");
    }

    /** The words of the page, without its navigation. */
    public String text() {
        return html().select("main").text();
    }
}
