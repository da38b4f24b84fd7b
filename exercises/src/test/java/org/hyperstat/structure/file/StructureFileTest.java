package org.hyperstat.structure.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.hyperstat.document.Document;
import org.hyperstat.document.Numbers;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.Axis;
import org.hyperstat.structure.Haunch;
import org.hyperstat.structure.LiveLoad;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Node;
import org.hyperstat.structure.Section;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.StructureException;
import org.hyperstat.structure.Support;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.json.JsonMapper;

class StructureFileTest {
    private static final String EVERYTHING = """
            title: Träger über zwei Felder
            nodes: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0]}
            members:
              AB: {from: A, to: B, EI: 2e4, EA: 1e6, GAs: 4e5, releaseEnd: [V, M], haunchStart: {length: 1, ratio: 3, shape: parabolic}}
              BC: {from: B, to: C, EI: rigid, parabola: 1, haunchEnd: {length: 2, ratio: rigid, exponent: 2}}
              DC: {from: D, to: C, EI: 5, arc: -2, releaseStart: N}
              AD: {from: A, to: D, type: bar, EI: rigid}
            hinges: [C]
            supports: {A: fixed, D: {uy: 500, r: fixed, angle: 30}}
            loads:
              - {member: BC, qx: 1, qy: [-10, 0], from: 1, projected: true}
              - {member: AD, qn: 2, to: 3}
              - {member: AB, at: 4, Fx: 1, M: -2}
              - {node: B, Fy: 0}
              - {member: AB, alpha: 1.2e-5, T: 10, dT: -5, depth: 0.4}
              - {member: AD, misfit: 0.002}
              - {support: D, uy: -0.01}
            live: {members: [BC], qy: -1, axles: [{offset: 0, Fy: -100}, {offset: 3, Fy: -50}]}
            redundants: [-A.M, AB.V@2.5-, AD.N]
            ask:
              - max  BC.M
              - X_3
            """;

    @Test
    void readsEveryKey() {
        StructureFile file = StructureFile.parse(EVERYTHING);
        Structure structure = file.structure();

        assertThat(structure.member("AB").section()).isEqualTo(new Section(2e4, 1e6, 4e5));
        assertThat(structure.member("AB").releaseEnd()).isEqualTo(Set.of(Component.V, Component.M));
        assertThat(structure.member("AB").haunchStart()).isEqualTo(new Haunch.Deepening(1, 3, true));
        assertThat(structure.member("BC").haunchEnd()).isEqualTo(new Haunch.PowerLaw(2, Section.RIGID, 2));
        assertThat(structure.member("DC").axis()).isEqualTo(Axis.arc(-2));
        assertThat(structure.support("D")).contains(new Support("D", 0, 500, Support.FIXED, 30));
        assertThat(structure.loads())
                .containsExactly(
                        new Load.Line("BC", Load.Direction.X, 1, 6, 1, 1, true),
                        new Load.Line("BC", Load.Direction.Y, 1, 6, -10, 0, true),
                        new Load.Line("AD", Load.Direction.NORMAL, 0, 3, 2, 2, false),
                        new Load.Concentrated("AB", 4, 1, 0, -2),
                        new Load.AtNode("B", 0, 0, 0),
                        new Load.Temperature("AB", 1.2e-5, 10, -5, 0.4),
                        new Load.Misfit("AD", 0.002),
                        new Load.SupportMovement("D", 0, -0.01, 0));
        assertThat(structure.live().orElseThrow().axles()).endsWith(new LiveLoad.Axle(3, -50));
        assertThat(structure.redundants()).hasToString("[-A.M, AB.V@2.5-, AD.N@start]");
        assertThat(file.ask())
                .containsExactly(
                        new StructureFile.Asked(
                                "max  BC.M", new Quantity.AlongMember(Quantity.Bound.MAX, "BC", Component.M), 21),
                        new StructureFile.Asked("X_3", new Quantity.X(3), 22));
    }

    static Stream<Structure> structures() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/cases"))) {
            List<Structure> cases = files.filter(file -> file.toString().endsWith(".yaml"))
                    .map(file -> StructureFile.read(file).structure())
                    .toList();
            return Stream.concat(
                    cases.stream(), Stream.of(StructureFile.parse(EVERYTHING).structure()));
        }
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("structures")
    void whatIsWrittenReadsBackExactly(Structure given) {
        Structure structure = given.withLoads(
                given.loads().stream().map(load -> load.times(-Math.PI)).toList());
        String indentedWithTabs =
                StructureJson.write(structure).toPrettyString().replace("  ", "\t");

        assertThat(StructureJson.read(StructureJson.write(structure))).isEqualTo(structure);
        assertThat(StructureJson.read(JsonMapper.shared().readTree(indentedWithTabs)))
                .isEqualTo(structure);
        assertThat(StructureFile.parse(indentedWithTabs).model()).isEqualTo(structure);
        assertThat(StructureFile.parse(StructureJson.write(structure).toString())
                        .model())
                .isEqualTo(structure);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void theEncodingAndLineEndsMakeNoDifference(Charset charset, boolean marked, @TempDir Path folder)
            throws IOException {
        String saved = (marked ? "\uFEFF" : "") + EVERYTHING.replace("\n", "\r\n");
        StructureFile file = StructureFile.read(Files.write(folder.resolve("saved.yaml"), saved.getBytes(charset)));

        assertThat(file.model()).isEqualTo(StructureFile.parse(EVERYTHING).model());
        assertThat(file.ask()).isEqualTo(StructureFile.parse(EVERYTHING).ask());
    }

    @Test
    void namesAreAlwaysText() {
        Structure structure = StructureFile.parse("""
                nodes: {1: [0, 0], 007: [1, 0], 7: [2, 0], null: [3, 0]}
                members:
                  NO: &beam {from: 1, to: 007, EI: 2e11}
                  1e3: {<<: *beam, from: 7}
                  true: {<<: *beam, from: 7, to: null}
                ask: [NO.M@end, 007.uy]
                """).structure();

        assertThat(structure.nodes()).extracting(Node::name).containsExactly("1", "007", "7", "null");
        assertThat(structure.member("1e3").to().name()).isEqualTo("007");
        assertThat(structure.member("true").section().ei()).isEqualTo(2e11);
        assertThat(StructureJson.read(StructureJson.write(structure))).isEqualTo(structure);
    }

    @Test
    void aPositionThatMissesTheEndByRoundingIsTheEnd() {
        Structure structure = StructureFile.parse("""
                nodes: {A: [6.6, 0], B: [10.2, 0]}
                members: {AB: {from: A, to: B, EI: 1}}
                loads: [{member: AB, at: 3.6, Fy: -1}]
                ask: [AB.M@3.6]
                """).structure();

        assertThat(structure.loads()).containsExactly(new Load.Concentrated("AB", 10.2 - 6.6, 0, -1, 0));
    }

    @Test
    void numbersCanBeReadInAnotherWay() {
        Numbers parameters = written -> written.equals("l") ? 8 : Numbers.DECIMAL.read(written);
        String template = "{parameters: {l: 8}, nodes: {A: [0, 0], B: [l, 0]}, members: {l: {from: A, to: B, EI: l}}}";

        Structure structure = StructureFile.of(Document.parse(template).without("parameters"), parameters)
                .structure();

        assertThat(structure.member("l").length()).isEqualTo(8);
    }

    @Test
    void aLaterFaultGetsTheLineOfItsEntry() {
        StructureFile file = StructureFile.parse(EVERYTHING);

        assertThat(file.locate(new StructureException("too rigid", "members", "BC")))
                .hasMessage("line 5: too rigid");
        assertThat(file.locate(new StructureException("third load", "loads", "2"))
                        .line())
                .isEqualTo(12);
        assertThat(file.locate(new StructureException("moves"))).hasMessage("moves");
        assertThat(file.locate(new StructureException("moves"), file.ask().get(1)))
                .hasMessage("line 22: X_3: moves");
    }
}
