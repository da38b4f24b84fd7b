package org.hyperstat.app.authoring.templates;

import static org.assertj.core.api.Assertions.assertThat;

import org.hyperstat.app.testing.AppTest;
import org.hyperstat.app.testing.Reply;
import org.hyperstat.app.testing.TestCourse;
import org.hyperstat.app.testing.Visitor;
import org.junit.jupiter.api.Test;

class TemplateRemarksTest extends AppTest {
    private static final String BEAM = """
            method: force-method
            parameters: {q: [1,5, 2]}
            nodes: {A: [0,0], B: [5,0]}
            members: {AB: {from: A, to: B, EI: 20.000}}
            supports: {A: fixed, B: roller}
            loads: [{member: AB, qy: -q}]
            ask: [B.Fy]
            """;

    @Test
    void aGermanPageTellsAFaultInGerman() {
        TestCourse course = fixtures.course();
        Visitor instructor = visitor(course.instructor());
        instructor.get("/?lang=de");

        Reply tried = instructor.post(
                course.path("/templates/new"), "source", BEAM.replace("to: B", "to: <b>"), "then", "try");

        assertThat(tried.html().select("#fault").text()).contains("Zeile 4: Knoten '<b>' ist unbekannt");
        assertThat(tried.html().select("#questions").text()).contains("Zeile 2: Ist '1,5' als eine Zahl gemeint?");
    }

    @Test
    void aTemplateWithDoubtfulNumbersIsSavedAndAskedAbout() {
        TestCourse course = fixtures.course();
        Visitor instructor = visitor(course.instructor());

        Reply saved = instructor.follow(instructor.post(course.path("/templates/new"), "source", BEAM, "then", "save"));

        assertThat(saved.text()).contains("saved");
        assertThat(saved.html().select("#questions p").eachText())
                .satisfiesExactly(
                        first -> assertThat(first).startsWith("Line 2: is '1,5' meant"),
                        second -> assertThat(second).startsWith("Line 4: is '20.000' meant"));
    }
}
