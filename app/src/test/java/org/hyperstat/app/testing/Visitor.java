package org.hyperstat.app.testing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.HttpCookie;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jsoup.nodes.FormElement;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;

/** Someone who uses the app over HTTP, with cookies of their own. Forms are sent with their token. */
public final class Visitor {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final String site;
    private final Map<String, String> cookies = new ConcurrentHashMap<>();
    private final Map<String, String> headers = new ConcurrentHashMap<>(Map.of("Accept", "text/html,*/*"));
    private volatile String token = "";

    public Visitor(String site) {
        this.site = site;
    }

    /** Adds a header to all further requests. */
    public Visitor with(String header, String value) {
        headers.put(header, value);
        return this;
    }

    public Map<String, String> cookies() {
        return cookies;
    }

    public Reply signIn(String login, String password) {
        return post("/login", "username", login, "password", password);
    }

    public Reply get(String path) {
        return send(request(path).GET());
    }

    /** The page at the end of the redirects. */
    public Reply follow(Reply reply) {
        return reply.location().isEmpty() ? reply : follow(get(reply.location()));
    }

    /** Sends a form whose fields are given as name, value, name, value. Redirects are not followed. */
    public Reply post(String path, Object... fields) {
        StringJoiner form = new StringJoiner("&").add("_csrf=" + token());
        for (int i = 0; i < fields.length; i += 2) {
            form.add(encode(fields[i]) + "=" + encode(fields[i + 1]));
        }
        return postRaw(
                path, "application/x-www-form-urlencoded", form.toString().getBytes(StandardCharsets.UTF_8));
    }

    /** Sends a form of a page as a browser would, with these fields changed or added: name, value, name, value. */
    public Reply submit(FormElement form, Object... changed) {
        MultiValueMap<String, Object> fields = new LinkedMultiValueMap<>();
        form.formData().forEach(field -> fields.add(field.key(), field.value()));
        for (int i = 0; i < changed.length; i += 2) {
            fields.set(changed[i].toString(), changed[i + 1]);
        }
        StringJoiner body = new StringJoiner("&");
        fields.forEach((name, values) -> values.forEach(value -> body.add(encode(name) + "=" + encode(value))));
        return postRaw(
                form.attr("action"),
                "application/x-www-form-urlencoded",
                body.toString().getBytes(StandardCharsets.UTF_8));
    }

    public Reply upload(String path, String field, String fileName, byte[] content) {
        String boundary = "boundary-of-a-sample-upload";
        String part = "--" + boundary + "\r\nContent-Disposition: form-data; name=";
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        body.writeBytes((part + "\"_csrf\"\r\n\r\n" + token() + "\r\n" + part + "\"" + field + "\"; filename=\""
                        + fileName + "\"\r\n\r\n")
                .getBytes(StandardCharsets.UTF_8));
        body.writeBytes(content);
        body.writeBytes(("\r\n--" + boundary + "--\r\n").getBytes(StandardCharsets.UTF_8));
        return postRaw(path, "multipart/form-data; boundary=" + boundary, body.toByteArray());
    }

    /** Sends the body as it is, without a token. */
    public Reply postRaw(String path, String contentType, byte[] body) {
        return send(
                request(path).header("Content-Type", contentType).POST(HttpRequest.BodyPublishers.ofByteArray(body)));
    }

    private synchronized String token() {
        if (token.isEmpty() || !cookies.containsKey("XSRF-TOKEN")) {
            token = get("/login").html().select("input[name=_csrf]").val();
        }
        return token;
    }

    private HttpRequest.Builder request(String path) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(path.startsWith(site) ? path : site + path))
                .timeout(Duration.ofMinutes(2));
        headers.forEach(request::header);
        if (!cookies.isEmpty()) {
            request.header(
                    "Cookie",
                    cookies.entrySet().stream()
                            .map(cookie -> cookie.getKey() + "=" + cookie.getValue())
                            .collect(Collectors.joining("; ")));
        }
        return request;
    }

    private Reply send(HttpRequest.Builder request) {
        try {
            HttpResponse<byte[]> response = CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
            response.headers()
                    .allValues("Set-Cookie")
                    .forEach(header -> keep(HttpCookie.parse(header).get(0)));
            return new Reply(response);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    private void keep(HttpCookie cookie) {
        if (cookie.getValue().isEmpty()) {
            cookies.remove(cookie.getName());
        } else {
            cookies.put(cookie.getName(), cookie.getValue());
        }
    }

    private static String encode(Object value) {
        return URLEncoder.encode(value.toString(), StandardCharsets.UTF_8);
    }
}
