package org.hyperstat.app.identity.admin;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.hyperstat.app.identity.access.MetricsTokens;
import org.hyperstat.app.platform.web.CurrentPage;
import org.hyperstat.db.Database;
import org.hyperstat.db.accounts.Account;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;

/** The main metrics of this node, for an administrator who has no monitoring system, and the way in for one who has. */
@Controller
class StatusController {
    private static final double MEGABYTE = 1 << 20;
    private static final int ROUTES_SHOWN = 20;

    private final MeterRegistry meters;
    private final MetricsTokens tokens;
    private final Database database;

    StatusController(MeterRegistry meters, MetricsTokens tokens, Database database) {
        this.meters = meters;
        this.tokens = tokens;
        this.database = database;
    }

    record Load(
            long minutesUp,
            long heapUsed,
            long heapLimit,
            long diskFree,
            long connectionsBusy,
            long connections,
            long waiting) {}

    /** The requests to one route since the start. The longest is of the last minutes. */
    record Traffic(String route, long count, long failed, double totalMillis, double longestMillis) {
        static Traffic of(String route, List<Timer> byOutcome) {
            return new Traffic(
                    route,
                    byOutcome.stream().mapToLong(Timer::count).sum(),
                    byOutcome.stream()
                            .filter(timer -> "SERVER_ERROR".equals(timer.getId().getTag("outcome")))
                            .mapToLong(Timer::count)
                            .sum(),
                    byOutcome.stream()
                            .mapToDouble(timer -> timer.totalTime(TimeUnit.MILLISECONDS))
                            .sum(),
                    byOutcome.stream()
                            .mapToDouble(timer -> timer.max(TimeUnit.MILLISECONDS))
                            .max()
                            .orElse(0));
        }

        public double meanMillis() {
            return totalMillis / Math.max(1, count);
        }
    }

    @GetMapping("/admin/status")
    String status(@AuthenticationPrincipal Account administrator, Model model) {
        model.addAttribute("load", load())
                .addAttribute("postgres", database.isPostgres())
                .addAttribute("traffic", traffic())
                .addAttribute("metricsAddress", CurrentPage.absolute("/actuator/prometheus"))
                .addAttribute("token", tokens.of(administrator));
        return "admin/status";
    }

    private Load load() {
        Runtime runtime = Runtime.getRuntime();
        return new Load(
                Math.round(gauge("process.uptime") / 60),
                Math.round((runtime.totalMemory() - runtime.freeMemory()) / MEGABYTE),
                Math.round(runtime.maxMemory() / MEGABYTE),
                Math.round(gauge("disk.free") / MEGABYTE),
                Math.round(gauge("hikaricp.connections.active")),
                Math.round(gauge("hikaricp.connections.max")),
                Math.round(gauge("hikaricp.connections.pending")));
    }

    private double gauge(String name) {
        return meters.find(name).gauges().stream().mapToDouble(Gauge::value).sum();
    }

    private List<Traffic> traffic() {
        return meters.find("http.server.requests").timers().stream()
                .collect(Collectors.groupingBy(timer ->
                        timer.getId().getTag("method") + " " + timer.getId().getTag("uri")))
                .entrySet()
                .stream()
                .map(route -> Traffic.of(route.getKey(), route.getValue()))
                .sorted(Comparator.comparingLong(Traffic::failed)
                        .thenComparingDouble(Traffic::totalMillis)
                        .reversed())
                .limit(ROUTES_SHOWN)
                .toList();
    }
}
