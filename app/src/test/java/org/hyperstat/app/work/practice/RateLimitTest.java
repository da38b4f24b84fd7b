package org.hyperstat.app.work.practice;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.stream.IntStream;
import org.hyperstat.app.testing.AppTest;
import org.hyperstat.app.testing.Reply;
import org.hyperstat.app.testing.SettableClock;
import org.hyperstat.app.testing.Visitor;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

class RateLimitTest extends AppTest {
    @Test
    void pastTheLimitAPageKeepsTheAnswersAndOthersGoOn() {
        Visitor student = visitor(fixtures.account());
        for (int i = 0; i < PracticeQuotas.OF_ACCOUNT.atOnce(); i++) {
            assertThat(student.get("/practice/families/force-beam/1").status()).isEqualTo(302);
        }
        Reply refused = student.post("/practice/force-beam-1a-1", "X_1", "\"><b>1,5");
        assertThat(refused.status()).isEqualTo(429);
        assertThat(refused.header("Retry-After")).isEqualTo("1");
        Element form = refused.html().expectFirst("main form[method=post]");
        assertThat(form.expectFirst("[name=X_1]").val()).isEqualTo("\"><b>1,5");
        assertThat(student.get("/practice/reading?text=1").status()).isEqualTo(200);
        assertThat(visitor().get("/practice/force-beam-1a-1").status()).isEqualTo(200);

        clock.set(SettableClock.START.plusSeconds(1));
        assertThat(student.post(form.attr("action"), "X_1", "1,5").status()).isEqualTo(200);
    }

    @Test
    void aHallOfFiveHundredBehindOneAddressIsNotHeldUp() {
        PracticeQuotas quotas = new PracticeQuotas(clock);
        // All open an exercise at once, which takes three requests; then each checks every 30 seconds for an hour.
        assertThat(take(quotas, "192.0.2.1", 3 * 500)).isZero();
        for (int round = 1; round <= 120; round++) {
            clock.set(SettableClock.START.plusSeconds(30L * round));
            assertThat(take(quotas, "192.0.2.1", 500)).isZero();
        }
    }

    @Test
    void anIpv6NetworkCountsAsOneAddressAndOldVisitorsAreForgotten() {
        PracticeQuotas quotas = new PracticeQuotas(clock);
        take(quotas, "2001:db8:0:1::1", PracticeQuotas.OF_ADDRESS.atOnce());
        assertThat(quotas.takeForAddress("2001:db8:0:1:ffff::2")).isPositive();
        assertThat(quotas.takeForAddress("2001:db8:0:2::1")).isZero();
        IntStream.range(0, PracticeQuotas.MOST_VISITORS).forEach(quotas::takeForAccount);
        assertThat(quotas.takeForAddress("2001:db8:0:1::1")).isZero();
    }

    private static Duration take(PracticeQuotas quotas, String address, int pages) {
        return IntStream.range(0, pages)
                .mapToObj(page -> quotas.takeForAddress(address))
                .reduce(Duration.ZERO, Duration::plus);
    }
}
