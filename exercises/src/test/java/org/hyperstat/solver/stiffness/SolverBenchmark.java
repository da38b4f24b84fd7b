package org.hyperstat.solver.stiffness;

import java.util.concurrent.TimeUnit;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.response.Curve;
import org.hyperstat.response.Response;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Structure;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Builds a frame, checks its stability, solves it and reads all end moments. Run by {@code bin/bench solver}. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 14, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(
        value = 1,
        jvmArgs = {"-Xms512m", "-Xmx512m", "-XX:+UseSerialGC"})
public class SolverBenchmark {
    /** Storeys by bays, and what differs from the plain frame. */
    @Param({"1x1", "7x3", "70x3", "700x3", "70x3-inextensible", "700x3-inextensible", "70x3-shuffled", "700x3-shuffled"
    })
    public String frame;

    private StoreyFrame layout;

    @Setup
    public void chooseLayout() {
        String[] parts = frame.split("[x-]", 3);
        layout = new StoreyFrame(
                Integer.parseInt(parts[0]),
                Integer.parseInt(parts[1]),
                frame.contains("inextensible") ? StoreyFrame.INEXTENSIBLE : StoreyFrame.EXTENSIBLE,
                frame.contains("shuffled"));
    }

    @Benchmark
    public double buildSolveAndRead() {
        Structure structure = layout.build();
        Response response = StiffnessMethod.solve(structure);
        double sum = 0;
        for (Member member : structure.members()) {
            Curve moment = response.along(member.name(), Component.M);
            sum += moment.at(Place.START) + moment.at(Place.END);
        }
        return sum;
    }
}
