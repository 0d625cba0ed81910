package jdish.laws;

import static jdish.Fixtures.changed;
import static jdish.Fixtures.real;
import static jdish.Fixtures.table;
import static jdish.Jdish.scantable;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jdish.GreenBankSession;
import jdish.Sandbox;
import jdish.Scantable;
import jdish.internal.base.JdishException;
import jdish.internal.base.UserFiles;
import jdish.internal.handle.Export;
import jdish.internal.handle.Inside;
import jdish.internal.sky.Doppler;
import jdish.internal.sky.RestFrame;
import jdish.internal.table.Abscissa;
import jdish.internal.table.Axis;
import jdish.internal.table.AxisState;
import jdish.internal.table.AxisUnit;
import jdish.internal.table.Field;
import jdish.internal.table.IntField;
import jdish.internal.table.Keys;
import jdish.internal.table.Product;
import jdish.internal.table.RealField;
import jdish.internal.table.Row;
import jdish.internal.table.Spectrum;
import jdish.internal.table.Table;
import jdish.internal.table.TextField;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Saving and reading back, in each format, gives the same values, velocities, positions and scale, or warns. A warning
 * must name what is lost, and nothing else may warn.
 */
class SavingLawTest {
    private static final int TABLES = 30;
    /** jdish has no reader for these, so their text is read here. They list spectra, and claim to hold no more. */
    private static final Set<String> LISTINGS = Set.of("ASCII", "CSV", "ECSV");

    /** Compared as velocities, flags and fits, or (the last two) filled in by a MeasurementSet. All others return. */
    private static final Set<String> EXEMPT =
            Set.of("REFPIX", "REFVAL", "INCREMENT", "BASEFRAME", "FLAGROW", "FITS", "OBSMODE", "FIELDNAME");

    /** Zero means what NaN does. */
    private static final Set<Field> ZERO_IS_NONE = Set.of(RealField.REST_HZ, RealField.FEED_ROTATION_RAD);

    private static final double SINGLE_PRECISION = 1e-7;
    private static final double CLOSE_MPS = 1e-3;
    private static final Map<Field, Double> CLOSE =
            Map.of(RealField.TIME_MJD, 1e-10, RealField.RA_RAD, 1e-12, RealField.DEC_RAD, 1e-12);

    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    private final VariedTables tables = new VariedTables();
    /** Each kind of breach, with the first table that showed it. */
    private final Map<String, String> breaches = new TreeMap<>();

    static Stream<String> formats() {
        return ServiceLoader.load(Export.class).stream().map(each -> each.get().name());
    }

    @ParameterizedTest
    @MethodSource("formats")
    void simulatedData(String format) throws IOException {
        for (int i = 0; i < TABLES; i++) {
            check("table" + i, tables.generated(i), format);
        }
        Scantable session = changed(GreenBankSession.make(), all -> all.filter(row -> row.scan() == 5));
        check("session", changed(session.reshape(0, 7), tables::withConditions), format);
        assertThat(breaches).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("formats")
    void realData(String format) throws IOException {
        Scantable raw = scantable(real("gbt/TGBT21A_501_11.raw.vegas.fits"));
        Map<String, Scantable> all = new TreeMap<>(Map.of(
                "salsa", scantable(real("world/spectrum_14160.fits")),
                "gbt", raw.copy().reshape(100, 131),
                "calibrated", raw.getps().reshape(100, 131),
                "parkes", scantable(real("atnf/parkes-pol.rpf")).reshape(2030, 2061)));
        for (Map.Entry<String, Scantable> each : all.entrySet()) {
            for (String frame : List.of("TOPO", "LSRK")) {
                each.getValue().setFreqFrame(frame);
                each.getValue().setUnit("km/s");
                check(each.getKey() + frame, each.getValue(), format);
            }
        }
        assertThat(breaches).isEmpty();
    }

    private void check(String name, Scantable data, String format) throws IOException {
        Path folder = Files.createDirectory(sandbox.file(name));
        sandbox.warnings().clear();
        try {
            data.save(name + "/out", format);
        } catch (JdishException refusal) {
            if (!mayRefuse(table(data).row(0), table(data), format)) {
                breaches.putIfAbsent("refused: " + refusal.getMessage(), name);
            }
            return;
        }
        List<String> warnings = List.copyOf(sandbox.warnings());
        List<Path> files = UserFiles.entries(folder);
        Set<String> lost = new TreeSet<>();
        if (LISTINGS.contains(format)) {
            compareListing(data, format, files, lost);
        } else {
            compare(data, files.stream().map(file -> scantable(file.toString())).toList(), lost);
        }
        lost.stream()
                .filter(what -> warnings.stream().noneMatch(warning -> warning.contains(what)))
                .forEach(what -> breaches.putIfAbsent("lost in silence: " + what, name));
        warnings.stream()
                .filter(warning -> lost.stream().noneMatch(warning::contains))
                .forEach(warning -> breaches.putIfAbsent("needless: " + warning.replace(name, ""), name));
    }

    /** A product that the format lacks, or a frame that it lacks and that the data cannot leave. */
    private static boolean mayRefuse(Row first, Table all, String format) {
        return switch (format) {
            case "MS2", "ASAP" ->
                (format.equals("MS2") && all.rows().anyMatch(row -> row.product() == Product.PANGLE))
                        || (first.frame() == RestFrame.HEL && !first.canChangeFrame());
            case "CLASS" ->
                !first.canChangeFrame()
                        && !Set.of(RestFrame.TOPO, RestFrame.HEL, RestFrame.LSRK)
                                .contains(first.frame());
            default -> false;
        };
    }

    private static AxisState axes(Scantable data) {
        return Inside.of(data).state().axes();
    }

    /** Rows may come back in another order. */
    private static List<Row> sorted(Stream<Row> rows) {
        return rows.sorted(Comparator.comparing(row -> Keys.of(row, Keys.ROW).toString()))
                .toList();
    }

    private static void compare(Scantable data, List<Scantable> files, Set<String> lost) {
        List<Row> rows = sorted(table(data).rows());
        List<Row> back = sorted(files.stream().flatMap(file -> table(file).rows()));
        if (back.size() != rows.size()) {
            lost.add("number of rows");
            return;
        }
        for (int i = 0; i < rows.size(); i++) {
            compareRows(rows.get(i), back.get(i), lost);
        }
        AxisState shown = axes(files.get(0));
        if (shown.unit().isVelocity() && !shown.equals(axes(data))) {
            lost.add("frame or convention that is shown");
        }
        table(data).tsysSpectra().ifPresent(spectra -> {
            List<Row> kept = table(files.get(0)).tsysSpectra().stream()
                    .flatMap(Table::rows)
                    .toList();
            if (!spectra.rows().allMatch(row -> kept.stream().anyMatch(other -> isSameTsys(row, other)))) {
                lost.add("Tsys spectra");
            }
        });
    }

    private static boolean isSameTsys(Row row, Row other) {
        return Stream.of(IntField.ANTENNA, IntField.BEAM, IntField.IF, IntField.POL, RealField.TIME_MJD)
                        .allMatch(field -> isSame(field, row, other))
                && Arrays.equals(row.spectrum().blanked(), other.spectrum().blanked())
                && isSameAxis(row, other, other.frame());
    }

    private static void compareRows(Row row, Row back, Set<String> lost) {
        compareValues(row, back.usable(), 0, lost);
        if (!Stream.of(RestFrame.values()).allMatch(frame -> isSameAxis(row, back, frame))) {
            lost.add("velocities");
        }
        Field.standard().stream()
                .filter(field -> !EXEMPT.contains(field.columnName()) && !isSame(field, row, back))
                .forEach(field -> lost.add(field.columnName()));
        if (row.get(TextField.FITS).lines().count()
                != back.get(TextField.FITS).lines().count()) {
            lost.add("fit");
        }
    }

    private static boolean isSame(Field field, Row row, Row back) {
        if (field instanceof TextField text) {
            return row.get(text).equals(back.get(text));
        }
        double before = row.table().column(field).number(row.index());
        double after = back.table().column(field).number(back.index());
        double error = field == RealField.RA_RAD ? Math.IEEEremainder(after - before, 2 * Math.PI) : after - before;
        return Double.isNaN(before)
                ? Double.isNaN(after) || (after == 0 && ZERO_IS_NONE.contains(field))
                : Math.abs(error) <= CLOSE.getOrDefault(field, SINGLE_PRECISION * Math.abs(before));
    }

    private static void compareValues(Row row, float[] back, double tolerance, Set<String> lost) {
        float[] values = row.usable();
        for (int i = 0; i < values.length; i++) {
            if (back.length != values.length || Math.abs(back[i] - values[i]) > tolerance * Math.abs(values[i])) {
                lost.add("values");
            } else if (Float.isNaN(back[i]) != Float.isNaN(values[i])) {
                lost.add("flags");
            }
        }
    }

    /** With the same rest frequency, the same frequencies are the same velocities in every convention. */
    private static boolean isSameAxis(Row row, Row back, RestFrame frame) {
        Optional<Axis> after = axis(back, frame);
        return axis(row, frame).stream()
                .allMatch(before -> after.isPresent()
                        && IntStream.of(0, row.channels() - 1)
                                .mapToDouble(i ->
                                        Doppler.RADIO.velocityMps(after.get().hertz(i), before.hertz(i)))
                                .allMatch(errorMps -> Math.abs(errorMps) <= CLOSE_MPS));
    }

    private static Optional<Axis> axis(Row row, RestFrame frame) {
        try {
            return Optional.of(row.axis(frame));
        } catch (JdishException outOfReach) {
            return Optional.empty();
        }
    }

    /** A spectrum as text has it, with all that is said about it. */
    private record Listed(String about, double first, float[] values) {
        static Listed of(String about, List<String[]> lines, int x, int y) {
            Stream<String> values = lines.stream().map(line -> line[y + 1].equals("0") ? line[y] : "NaN");
            return new Listed(
                    about,
                    Double.parseDouble(lines.get(0)[x]),
                    Spectrum.toFloats(values.mapToDouble(Float::parseFloat).toArray()));
        }
    }

    private static List<Listed> listed(String format, Path file) throws IOException {
        List<String> lines = Files.readAllLines(file);
        int start = (int)
                lines.stream().takeWhile(line -> !line.matches("[-\\d].*")).count();
        String header = String.join("\n", lines.subList(0, start));
        List<String[]> cells = lines.stream()
                .skip(start)
                .map(line -> line.split(format.equals("ASCII") ? " +" : ","))
                .toList();
        if (format.equals("ASCII")) {
            return IntStream.range(0, cells.get(0).length / 2)
                    .mapToObj(pol -> Listed.of(header, cells, 0, 1 + 2 * pol))
                    .toList();
        }
        int[] starts = IntStream.rangeClosed(0, cells.size())
                .filter(i -> i == cells.size() || cells.get(i)[6].equals("0"))
                .toArray();
        return IntStream.range(1, starts.length)
                .mapToObj(i -> cells.subList(starts[i - 1], starts[i]))
                .map(own -> Listed.of(header + own.get(0)[4], own, 7, 8))
                .toList();
    }

    /** Each row must be among those listed, with its scale and product, to a hundredth of a channel. */
    private static void compareListing(Scantable data, String format, List<Path> files, Set<String> lost)
            throws IOException {
        List<Listed> all = new ArrayList<>();
        for (Path file : files) {
            all.addAll(listed(format, file));
        }
        for (Row row : table(data).rows().toList()) {
            lost.addAll(all.stream()
                    .map(each -> lostIn(each, row, axes(data)))
                    .min(Comparator.comparingInt(Set::size))
                    .orElseThrow());
        }
    }

    private static Set<String> lostIn(Listed listed, Row row, AxisState axes) {
        Set<String> lost = new TreeSet<>();
        compareValues(row, listed.values, SINGLE_PRECISION, lost);
        Abscissa abscissa = axes.abscissa(row);
        String about = listed.about.toLowerCase(Locale.ROOT);
        Predicate<Object> says = word -> about.contains(word.toString().toLowerCase(Locale.ROOT));
        if (axes.unit() != AxisUnit.CHANNEL
                && !(Math.abs(listed.first - abscissa.at(0)) <= Math.abs(abscissa.widthAt(0)) / 100
                        && says.test(axes.frame())
                        && (!axes.unit().isVelocity() || says.test(axes.doppler())))) {
            lost.add("velocities");
        }
        if (!listed.about.contains(row.get(TextField.FLUX_UNIT))) {
            lost.add("FLUXUNIT");
        }
        Product product = row.product();
        boolean usual = product.basis().products().indexOf(product) == row.get(IntField.POL);
        if (!listed.about.contains(product.label()) && !(usual && says.test("Pol Type"))) {
            lost.add("POLTYPE");
        }
        return lost;
    }
}
