package jdish.internal.help;

import static jdish.Continuum.lightcurve;
import static jdish.Continuum.simulateDrift;
import static jdish.Jdish.fitter;
import static jdish.Jdish.linecatalog;
import static jdish.Jdish.linefinder;
import static jdish.Jdish.reader;
import static jdish.Jdish.selector;
import static jdish.Jdish.simulate;
import static jdish.Maps.sdimaging;
import static jdish.Maps.simulateMap;
import static jdish.options.FileOptions.key;
import static jdish.options.FittingOptions.nchan;
import static jdish.options.PlottingOptions.size;
import static jdish.options.ReducingOptions.poly;
import static jdish.options.SelectingOptions.name;
import static jdish.plot.Plots.asapplotter;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jdish.Continuum;
import jdish.Coordinate;
import jdish.DataReader;
import jdish.DriftFit;
import jdish.DriftScans;
import jdish.Fitter;
import jdish.Image;
import jdish.Jdish;
import jdish.LightCurve;
import jdish.LineCatalog;
import jdish.LineFinder;
import jdish.Maps;
import jdish.Mask;
import jdish.Maths;
import jdish.OpacityModel;
import jdish.Reductions;
import jdish.ResultTable;
import jdish.Sandbox;
import jdish.Scantable;
import jdish.Selector;
import jdish.Sequences;
import jdish.Tables;
import jdish.Trigonometry;
import jdish.Utilities;
import jdish.casa.Casa;
import jdish.casa.CasaTable;
import jdish.internal.engine.Interpreter;
import jdish.options.Option;
import jdish.plot.Plots;
import jdish.plot.Plotter;
import jdish.shell.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class HelpTest {
    private static final List<Command> COMMANDS = HelpIndex.get().commands();
    /** Public for Java's sake or for the shorthand's, and explained with their classes. */
    private static final Set<String> PLUMBING =
            Set.of("get", "size", "iterator", "toString", "toJava", "plus", "forEach", "spliterator", "echo");

    private static final String FIXTURE = """
            void reset() {
                rcdefaults(); raw = simulate(cycles=6); s = raw.average_time(scanav=True)
                q = s.auto_quotient(); q.set_unit('km/s')
                p = simulate(npol=4); mx = simulate(mode='mx'); gbt = GreenBankSession.make()
                sel = selector(); lines = linecatalog()
                free = q.create_mask([-60, -10], [25, 60])
                f = fitter().set_scan(q).set_function(gauss=1).fit(); r = reader('raw.sdfits')
                finder = linefinder().set_scan(q); finder.find_lines(); plotter = asapplotter(); plotter.plot(q)
                d = driftscans('drifts/hydra.fits'); cal = d.fit(); curve = lightcurve('drifts')
                otf = simulate_map(); cube = gridded; results = measured[measured.column('scan') >= 0]
            }
            """;

    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    private static Stream<Class<?>> classes() {
        return Stream.of(
                Jdish.class,
                Utilities.class,
                Maths.class,
                Trigonometry.class,
                Reductions.class,
                Sequences.class,
                Tables.class,
                ResultTable.class,
                Shell.class,
                Casa.class,
                CasaTable.class,
                Plots.class,
                Scantable.class,
                Selector.class,
                Fitter.class,
                LineFinder.class,
                LineCatalog.class,
                DataReader.class,
                Coordinate.class,
                OpacityModel.class,
                Continuum.class,
                DriftScans.class,
                DriftFit.class,
                LightCurve.class,
                Maps.class,
                Image.class,
                Plotter.class);
    }

    private void makeDrifts() throws IOException {
        Files.createDirectory(sandbox.file("drifts"));
        simulateDrift().save("drifts/hydra.fits");
        simulateDrift(name("J1427-4206")).save("drifts/quasar.fits");
    }

    private static List<Method> methods(Command command) {
        return classes()
                .filter(type -> type.getName().equals(command.type())
                        || type.getSimpleName().equals(command.type()))
                .flatMap(type -> Arrays.stream(type.getMethods()))
                .filter(method -> method.getName().equals(command.javaName()))
                .toList();
    }

    @Test
    void everyCommandHasHelp() {
        Set<Method> described =
                COMMANDS.stream().flatMap(command -> methods(command).stream()).collect(Collectors.toSet());
        assertThat(classes()
                        .flatMap(type -> Arrays.stream(type.getMethods()))
                        .filter(method ->
                                method.getDeclaringClass() != Object.class && !PLUMBING.contains(method.getName())))
                .isSubsetOf(described);
        assertThat(COMMANDS.stream()
                        .filter(command -> command.text().isEmpty()
                                || command.examples().isEmpty()
                                || command.subject().isEmpty())
                        .map(Command::title))
                .isEmpty();
        assertThat(COMMANDS.stream()
                        .flatMap(command -> command.parameters().stream()
                                .filter(parameter ->
                                        parameter.meaning().isEmpty() && parameter.passing() != Command.Passing.FREE)
                                .map(parameter -> command.title() + " " + parameter.name())))
                .isEmpty();
    }

    @Test
    void everyExampleRuns() throws IOException {
        makeDrifts();
        simulate().save("raw.sdfits");
        simulate().save("raw.ms", "MS2");
        sandbox.write("lines.txt", "SiO 86243.4 0.1 -3\n");
        sandbox.write("setup.jsh", "print(1)\n");
        List<String> errors = new ArrayList<>();
        Interpreter session = Interpreter.start(errors::add);
        session.run(
                new Interpreter.Source(
                        "fixture",
                        1,
                        "Scantable raw; Scantable s; Scantable q; Scantable p; Scantable "
                                + "mx; Scantable gbt; Selector sel; LineCatalog lines; Mask free; "
                                + "Fitter f; DataReader r; LineFinder finder; "
                                + "DriftScans d; DriftFit cal; LightCurve curve; Scantable otf; Image cube;"
                                + " ResultTable results;\n"
                                + "measured = simulate(cycles=1).auto_quotient().measure_rows([400, 600])\n"
                                + "gridded = sdimaging(simulate_map().sdcal())\n" + FIXTURE,
                        false),
                false);
        for (Command command : COMMANDS.stream()
                .sorted(Comparator.comparing(command -> command.name().equals("del")))
                .toList()) {
            session.run(
                    new Interpreter.Source(
                            command.title(), 0, "reset()\n" + String.join("\n", command.examples()), false),
                    false);
        }
        assertThat(errors).isEmpty();
    }

    /** A value of each type that a command takes. */
    private Map<Class<?>, Object> samples() throws IOException {
        makeDrifts();
        Scantable data = simulate(nchan(8));
        Map<Class<?>, Object> samples = new HashMap<>(Map.of(
                Scantable.class,
                data,
                Selector.class,
                selector(),
                Fitter.class,
                fitter().setScan(data).setFunction(poly(0)),
                LineFinder.class,
                linefinder().setScan(data),
                LineCatalog.class,
                linecatalog(),
                DataReader.class,
                reader(),
                Plotter.class,
                asapplotter(),
                Mask.class,
                data.getMask(0),
                String.class,
                "add",
                List.class,
                List.of()));
        samples.putAll(Map.of(
                int.class,
                0,
                double.class,
                1.0,
                boolean.class,
                true,
                double[].class,
                new double[1],
                Option[].class,
                new Option[] {key("wrong", 1)}));
        samples.putAll(Map.of(
                Object.class,
                List.of(),
                ResultTable.class,
                Tables.table("add"),
                DriftScans.class,
                simulateDrift(),
                DriftFit.class,
                simulateDrift().fit(),
                LightCurve.class,
                lightcurve("drifts"),
                Image.class,
                sdimaging(simulateMap(size(3)).sdcal())));
        return samples;
    }

    /** A command that is given a wrong option lists those that it takes, which must be the ones in its help. */
    @Test
    void theOptionsInHelpAreThoseThatAreTaken() throws IOException {
        Map<Class<?>, Object> samples = samples();
        List<String> differences = new ArrayList<>();
        for (Command command : COMMANDS) {
            Set<String> documented = command.parameters().stream()
                    .map(Command.Parameter::factory)
                    .filter(name -> !name.isEmpty())
                    .collect(Collectors.toSet());
            Set<String> taken = methods(command).stream()
                    .filter(method -> List.of(method.getParameterTypes()).contains(Option[].class)
                            && samples.keySet().containsAll(List.of(method.getParameterTypes())))
                    .flatMap(method -> optionsOf(
                            method,
                            samples.get(classes()
                                    .filter(type -> type.getSimpleName().equals(command.type()))
                                    .findFirst()
                                    .orElse(null)),
                            samples))
                    .collect(Collectors.toSet());
            if (!taken.equals(documented)
                    && !List.of("get_mask", "get_ranges", "save_session", "get_fit")
                            .contains(command.name())) {
                differences.add(command.title() + " " + documented + " " + taken);
            }
        }
        assertThat(differences).isEmpty();
    }

    private static Stream<String> optionsOf(Method method, Object receiver, Map<Class<?>, Object> samples) {
        try {
            method.setAccessible(true);
            method.invoke(
                    receiver,
                    Arrays.stream(method.getParameterTypes()).map(samples::get).toArray());
            return Stream.of("anything");
        } catch (ReflectiveOperationException e) {
            String message = String.valueOf(e.getCause().getMessage());
            return message.startsWith("unknown option")
                    ? Arrays.stream(message.split("Choose from: ")[1].split(", "))
                    : Stream.empty();
        }
    }

    @Test
    void helpIsFoundByEveryRoute() {
        List<String> errors = new ArrayList<>();
        Interpreter.start(errors::add).run(new Interpreter.Source("t", 1, """
                s = simulate()
                help s.smooth
                s.smooth?
                help(scantable.smooth)
                help smooth
                help scantable
                help(s)
                help Savitzky
                help hyperfine
                help
                commands()""", false), true);
        assertThat(sandbox.printed().subList(0, 4))
                .allSatisfy(
                        page -> assertThat(page).startsWith("scantable.smooth(").contains("kernel", "rc", "Example:"));
        assertThat(sandbox.printed().subList(4, 6))
                .allSatisfy(page -> assertThat(page).contains("auto_quotient", "Baselines"));
        assertThat(sandbox.printed().get(6)).contains("set_function").doesNotContain("auto_quotient");
        assertThat(sandbox.printed().get(8)).contains("Green Bank", "Plotting");
        assertThat(errors).singleElement().asString().contains("no help mentions 'Savitzky'");
    }
}
