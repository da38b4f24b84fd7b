package org.hyperstat.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import org.junit.jupiter.api.Test;

class HyperstatTest {
    @Test
    void helpGoesToStandardOutput() {
        CommandRun run = CommandRun.of("--help");

        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("Usage: hyperstat", "Exit status");
        assertThat(run.err()).isEmpty();
    }

    @Test
    void noCommandIsAWrongCallThatListsThem() {
        CommandRun run = CommandRun.of();

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("Commands:");
    }

    @Test
    void aMisspeltCommandGetsASuggestion() {
        CommandRun run = CommandRun.of("hel");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("Did you mean: hyperstat help", "See 'hyperstat --help'");
    }

    @Test
    void aMistypedCommandIsAWrongCallEvenWithHelp() {
        CommandRun run = CommandRun.of("slove", "--help");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("hyperstat solve");
    }

    @Test
    void outputThatIsLostIsNoSuccess() {
        PrintWriter closed = new PrintWriter(Writer.nullWriter());
        closed.close();
        StringWriter err = new StringWriter();

        assertThat(Hyperstat.run(closed, new PrintWriter(err), "families", "--json"))
                .isOne();
        assertThat(err.toString()).hasLineCount(1).contains("closed or full");
    }
}
