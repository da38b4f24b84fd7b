package org.hyperstat.app.paper.printing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.Locale;
import org.hyperstat.document.DocumentException;
import org.hyperstat.template.Template;
import org.hyperstat.text.Text;
import org.junit.jupiter.api.Test;

class FailureRemarkTest {
    @Test
    void theCauseIsReadInTheReadersLanguage() {
        DocumentException fault = catchThrowableOfType(DocumentException.class, () -> Template.parse("method: guess"));
        Text cause = FailureRemark.read(FailureRemark.write(fault.text()));

        assertThat(cause.plain(Locale.ENGLISH)).isEqualTo(fault.getMessage());
        assertThat(cause.plain(Locale.GERMANY)).startsWith("Zeile 1: method 'guess' ist unbekannt");
    }

    @Test
    void aRemarkOfTheFirstReleaseStaysAsItIs() {
        assertThat(FailureRemark.read("line 1: a cause").plain(Locale.GERMAN)).isEqualTo("line 1: a cause");
    }
}
