package org.hyperstat.drill;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpCookie;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;

/**
 * One student's browser: cookies, the form token, redirects and compression. Scripts and styles it has cached. It blocks
 * and parses no HTML, as it shares its cores with the server. Connections are pooled, as behind a proxy.
 */
final class Browser {
    private static final Pattern TOKEN = Pattern.compile("name=\"_csrf\" value=\"([^\"]+)\"");

    /** As long as the page's script waits. */
    private static final Duration USUAL_PATIENCE = Duration.ofSeconds(15);

    private final Supplier<String> sites;
    private final int patienceMillis;
    private final Map<String, String> cookies = new LinkedHashMap<>();
    private String token = "";
    private String address = "";

    /** @param sites is asked for each request, as a balancer would be */
    Browser(Supplier<String> sites) {
        this(sites, USUAL_PATIENCE);
    }

    Browser(Supplier<String> sites, Duration patience) {
        this.sites = sites;
        patienceMillis = (int) patience.toMillis();
    }

    void signIn(String login) throws IOException {
        openSignIn();
        sendSignIn(login);
    }

    void openSignIn() throws IOException {
        Matcher field = TOKEN.matcher(get("/login"));
        token = field.find() ? field.group(1) : "";
    }

    void sendSignIn(String login) throws IOException {
        post("/login", List.of("username", login, "password", Hall.PASSWORD));
        if (address.startsWith("/login")) {
            throw new IOException(login + " was not let in");
        }
    }

    /** The path at which the last request ended. */
    String address() {
        return address;
    }

    String get(String path) throws IOException {
        return send(path, null, true);
    }

    /** The fields come as name, value, name, value. */
    String post(String path, List<String> fields) throws IOException {
        return send(path, form(fields), true);
    }

    /** As {@link #post}, for a page whose text the drill does not need. It is fetched whole, but not unpacked. */
    void submit(String path, List<String> fields) throws IOException {
        send(path, form(fields), false);
    }

    private String form(List<String> fields) {
        StringBuilder form = new StringBuilder("_csrf=").append(token);
        for (int i = 0; i < fields.size(); i++) {
            form.append(i % 2 == 0 ? '&' : '=').append(URLEncoder.encode(fields.get(i), StandardCharsets.UTF_8));
        }
        return form.toString();
    }

    private String send(String path, String form, boolean read) throws IOException {
        HttpURLConnection connection = connect(path, form);
        int status = connection.getResponseCode();
        byte[] body;
        try (InputStream in = status < 400 ? connection.getInputStream() : connection.getErrorStream()) {
            body = in == null ? new byte[0] : in.readAllBytes();
        }
        keepCookies(connection);
        if (status == HttpURLConnection.HTTP_MOVED_TEMP) {
            return send(connection.getHeaderField("Location").replaceFirst("^http://[^/]*", ""), null, read);
        }
        if (status != HttpURLConnection.HTTP_OK) {
            throw new IOException("status " + status);
        }
        address = path;
        return read ? text(body, connection.getContentEncoding()) : "";
    }

    private HttpURLConnection connect(String path, String form) throws IOException {
        HttpURLConnection connection =
                (HttpURLConnection) URI.create(sites.get() + path).toURL().openConnection(Proxy.NO_PROXY);
        connection.setInstanceFollowRedirects(false);
        connection.setConnectTimeout(patienceMillis);
        connection.setReadTimeout(patienceMillis);
        connection.setRequestProperty("Accept", "*/*");
        connection.setRequestProperty("Accept-Encoding", "gzip");
        connection.setRequestProperty("Cookie", String.join("; ", cookies.values()));
        if (form != null) {
            connection.setDoOutput(true);
            connection.getOutputStream().write(form.getBytes(StandardCharsets.US_ASCII));
        }
        return connection;
    }

    private void keepCookies(HttpURLConnection connection) {
        for (int i = 1; connection.getHeaderFieldKey(i) != null; i++) {
            if (connection.getHeaderFieldKey(i).equalsIgnoreCase("Set-Cookie")) {
                HttpCookie cookie =
                        HttpCookie.parse(connection.getHeaderField(i)).get(0);
                cookies.put(cookie.getName(), cookie.getName() + "=" + cookie.getValue());
            }
        }
    }

    private static String text(byte[] body, String encoding) throws IOException {
        InputStream plain = new ByteArrayInputStream(body);
        try (InputStream in = "gzip".equals(encoding) ? new GZIPInputStream(plain) : plain) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
