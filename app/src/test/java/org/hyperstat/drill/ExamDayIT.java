package org.hyperstat.drill;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import picocli.CommandLine;

/** A short drill against the jar that the build has just made. */
class ExamDayIT {
    @Test
    void threeKillsLoseNothing() throws Exception {
        ExamDay drill = CommandLine.populateCommand(
                new ExamDay(),
                "--students=12",
                "--seconds=6",
                "--history=0",
                "--kill",
                "--jar=target/hyperstat.jar",
                "--options-file=../bin/server.options",
                "--java-option=-XX:TieredStopAtLevel=1");

        Findings findings = drill.run();

        assertThat(findings.tally().errors())
                .as("requests that met a dead server")
                .isPositive();
        assertThat(findings.tally().count(Action.HAND_IN)).isEqualTo(12);
        assertThat(findings.audit().acknowledged()).isGreaterThan(24);
        assertThat(findings.audit().lost()).isZero();
        assertThat(findings.audit().unscored()).isZero();
    }
}
