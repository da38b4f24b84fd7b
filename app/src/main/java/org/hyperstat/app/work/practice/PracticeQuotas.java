package org.hyperstat.app.work.practice;

import io.github.bucket4j.Bucket;
import io.github.bucket4j.ConsumptionProbe;
import io.github.bucket4j.TimeMeter;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.Clock;
import java.time.Duration;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** How many practice pages a visitor may still ask for. Each node counts for itself. */
final class PracticeQuotas {
    /** An address may be that of a whole lecture hall. */
    static final Rate OF_ADDRESS = new Rate(3_000, 20);

    static final Rate OF_ACCOUNT = new Rate(200, 1);

    /** Beyond this many, the visitor who was seen longest ago is forgotten. */
    static final int MOST_VISITORS = 20_000;

    private static final int IPV6_NETWORK_BYTES = 8;

    record Rate(int atOnce, int perSecond) {}

    private final TimeMeter time;
    private final Map<String, Bucket> buckets = new LinkedHashMap<>(16, 0.75f, true) {
        @Override
        protected boolean removeEldestEntry(Map.Entry<String, Bucket> eldest) {
            return size() > MOST_VISITORS;
        }
    };

    PracticeQuotas(Clock clock) {
        time = new TimeMeter() {
            @Override
            public long currentTimeNanos() {
                return TimeUnit.MILLISECONDS.toNanos(clock.millis());
            }

            @Override
            public boolean isWallClockBased() {
                return true;
            }
        };
    }

    /** Counts a page, and returns how long to wait for it: zero if it is allowed. */
    Duration takeForAccount(long id) {
        return take("account " + id, OF_ACCOUNT);
    }

    Duration takeForAddress(String address) {
        return take(networkOf(address), OF_ADDRESS);
    }

    private synchronized Duration take(String visitor, Rate rate) {
        ConsumptionProbe probe = buckets.computeIfAbsent(
                        visitor,
                        key -> Bucket.builder()
                                .withCustomTimePrecision(time)
                                .addLimit(limit ->
                                        limit.capacity(rate.atOnce).refillGreedy(rate.perSecond, Duration.ofSeconds(1)))
                                .build())
                .tryConsumeAndReturnRemaining(1);
        return probe.isConsumed() ? Duration.ZERO : Duration.ofNanos(probe.getNanosToWaitForRefill());
    }

    /** With IPv6, one machine can take any address of its network. In brackets, no name is ever looked up. */
    private static String networkOf(String address) {
        if (!address.contains(":")) {
            return address;
        }
        try {
            byte[] bytes = InetAddress.getByName("[" + address + "]").getAddress();
            return HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, IPV6_NETWORK_BYTES));
        } catch (UnknownHostException withPort) {
            return address.substring(0, address.lastIndexOf(':'));
        }
    }
}
