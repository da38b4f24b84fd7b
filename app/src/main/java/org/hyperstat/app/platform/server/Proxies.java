package org.hyperstat.app.platform.server;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Sets which proxies are trusted to name a client's address and protocol. Spring's default trusts every private
 * network, which can be a whole campus.
 */
final class Proxies {
    /** Only numbers, so that no name is ever looked up. */
    private static final Pattern NETWORK = Pattern.compile(
            "((?:(?:25[0-5]|2[0-4]\\d|1?\\d?\\d)(?:\\.(?=\\d)|(?=/|$))){4}|[\\p{XDigit}]*:[\\p{XDigit}:]+)(?:/(\\d{1,3}))?");

    private Proxies() {}

    static List<String> settings(List<String> proxies) {
        if (proxies.isEmpty()) {
            return List.of("--server.forward-headers-strategy=none");
        }
        return List.of(
                "--server.forward-headers-strategy=native",
                "--server.tomcat.remoteip.internal-proxies="
                        + proxies.stream().map(Proxies::network).collect(Collectors.joining(",")));
    }

    /** With the length of its prefix, without which Tomcat would read a regular expression. */
    private static String network(String proxy) {
        Matcher written = NETWORK.matcher(proxy);
        String refusal =
                "--proxy takes an address such as 127.0.0.1, or a network such as 10.0.5.0/24, not '" + proxy + "'";
        if (!written.matches()) {
            throw new StartException(refusal);
        }
        try {
            InetAddress address = InetAddress.getByName(written.group(1));
            int bits = address.getAddress().length * Byte.SIZE;
            int prefix = written.group(2) == null ? bits : Integer.parseInt(written.group(2));
            if (prefix > bits) {
                throw new StartException(refusal);
            }
            return address.getHostAddress() + "/" + prefix;
        } catch (UnknownHostException e) {
            throw new StartException(refusal, e);
        }
    }
}
