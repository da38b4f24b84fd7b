package org.hyperstat.app.platform.forms;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.hyperstat.db.forms.SentForms;
import org.springframework.core.serializer.DefaultDeserializer;
import org.springframework.core.serializer.DefaultSerializer;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Remembers the outcomes of forms for as long as a session lasts. Nobody can read one without the form's token. */
@Component
class Outcomes {
    private static final Duration KEPT = Duration.ofHours(12);

    private final SentForms sent;
    private final Clock clock;

    Outcomes(SentForms sent, Clock clock) {
        this.sent = sent;
        this.clock = clock;
    }

    Optional<Outcome> of(FormToken token) {
        return sent.outcome(token.hash()).map(token.encryptor()::decrypt).flatMap(Outcomes::read);
    }

    /** Flash attributes are serialized as the session does it. */
    void put(FormToken token, Outcome outcome) throws IOException {
        byte[] plain = new DefaultSerializer().serializeToByteArray(outcome);
        sent.put(token.hash(), token.encryptor().encrypt(plain), clock.instant());
    }

    @Scheduled(initialDelay = 10, fixedDelay = 10, timeUnit = TimeUnit.MINUTES)
    void forgetOld() {
        sent.removeBefore(clock.instant().minus(KEPT));
    }

    /** Empty if another release wrote it in a form that this one cannot read. */
    private static Optional<Outcome> read(byte[] plain) {
        try {
            return Optional.of((Outcome) new DefaultDeserializer(Outcome.class.getClassLoader())
                    .deserialize(new ByteArrayInputStream(plain)));
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }
}
