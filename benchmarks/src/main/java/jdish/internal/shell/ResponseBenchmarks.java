package jdish.internal.shell;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import jdish.Continuum;
import jdish.Jdish;
import jdish.Scantable;
import jdish.internal.engine.Interpreter;
import jdish.internal.handle.Inside;
import jdish.internal.plot.FigureFiles;
import jdish.internal.plot.Painter;
import jdish.options.ContinuumOptions;
import jdish.options.FileOptions;
import jdish.options.FittingOptions;
import jdish.options.ReducingOptions;
import jdish.options.SelectingOptions;
import jdish.plot.Plots;
import jdish.plot.Plotter;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/** How long the user waits, once the session is warm. */
@org.openjdk.jmh.annotations.State(org.openjdk.jmh.annotations.Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@Fork(1)
@Warmup(iterations = 8, time = 1)
@Measurement(iterations = 5, time = 1)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class ResponseBenchmarks {
    private final Interpreter session = Interpreter.start(System.err::println);
    private final Plotter plotter = Plots.asapplotter();
    private final Scantable wide = Jdish.simulate(
            FittingOptions.nchan(1_000_000),
            FittingOptions.npol(1),
            SelectingOptions.scans(1),
            SelectingOptions.cycles(1),
            ReducingOptions.mode("on"));
    private Path catalogue;
    private Path drifts;

    @Setup
    public void prepare() throws IOException {
        session.run(new Interpreter.Source("", 1, "s = simulate(); n = 0", false), false);
        drifts = Files.createTempFile("jdish", ".fits");
        drifts.toFile().deleteOnExit();
        Continuum.simulateDrift(ContinuumOptions.frequency(4800), SelectingOptions.beams(2))
                .save(drifts.toString(), FileOptions.overwrite(true));
        catalogue = Files.createTempFile("jdish", ".txt");
        catalogue.toFile().deleteOnExit();
        Files.write(
                catalogue,
                IntStream.range(0, 200_000)
                        .mapToObj(i -> "CH3OH " + (1000 + i * 1.5) + " 0.001 -5.2")
                        .toList());
    }

    @Benchmark
    public boolean simpleLine() {
        return session.run(new Interpreter.Source("", 1, "s.get_tsys(0)", false), false);
    }

    @Benchmark
    public Object completion() {
        return new Completion(session).at("s.set_");
    }

    @Benchmark
    public Object drawAMillionChannels() {
        plotter.plot(wide);
        return FigureFiles.usual(Inside.of(plotter).figure(), Painter.Look.PLAIN, "plot.png")
                .image();
    }

    @Benchmark
    public Object readTwoHundredThousandLines() {
        return Jdish.linecatalog(catalogue.toString());
    }

    /** Three scans of a dual feed, a little longer than the longest real ones. */
    @Benchmark
    public Object readAndFitDriftScans() {
        return Continuum.driftscans(drifts.toString()).fit();
    }
}
