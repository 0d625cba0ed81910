package jdish.internal.map;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.LongStream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.base.Spare;
import jdish.internal.base.UserFiles;
import jdish.internal.base.Words;
import jdish.internal.base.Work;
import jdish.internal.reduce.Fluxes;
import jdish.internal.reduce.Weight;
import jdish.internal.signal.Statistic;
import jdish.internal.sky.Offsets;
import jdish.internal.table.Axis;
import jdish.internal.table.IntField;
import jdish.internal.table.Product;
import jdish.internal.table.Quantity;
import jdish.internal.table.Row;
import jdish.internal.table.SourceType;
import jdish.internal.table.Storage;
import jdish.internal.table.Table;
import jdish.internal.table.TextField;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * Makes a cube from the spectra on the source.
 *
 * @param weight by default by time and Tsys, as far as the rows have them
 * @param leastWeight a pixel is masked unless its weight is above this fraction of the median
 * @param dishArcsec the dish's beam, in place of the theoretical one
 * @param unit a label in place of the data's
 */
public record Imaging(
        GridRequest sky,
        AxisRequest spectral,
        Kernel kernel,
        Product stokes,
        Optional<Weight> weight,
        double leastWeight,
        boolean followsSun,
        OptionalDouble dishArcsec,
        Optional<String> unit) {
    private static final int MOST_FOR_MEDIAN = 1 << 20;

    /** The rows that a map is made of. */
    public static Table onSource(Table table) {
        Table on =
                table.distinct(IntField.SOURCE_TYPE).length == 1 && table.row(0).is(SourceType.ON)
                        ? table
                        : table.filter(row ->
                                row.is(SourceType.ON) || row.is(SourceType.NOD) || row.is(SourceType.SWITCHED_ON));
        if (on.size() == 0) {
            throw new JdishException("there is no spectrum on the source among these rows");
        }
        return on;
    }

    public Cube of(List<Table> tables, Storage storage) {
        return of(tables, storage, Runtime.getRuntime().maxMemory() / 4);
    }

    /** With at most so many bytes of sums at a time. */
    Cube of(List<Table> tables, Storage storage, long mostBytes) {
        List<Table> ons = tables.stream().map(Imaging::onSource).toList();
        String dataUnit = checked(tables, ons);
        CubeAxis axis = spectral.resolve(ons.get(0).row(0));
        if (!sky.size().isEmpty()) {
            checkRoom(sky.size().get(0), sky.size().get(1), axis);
        }
        Weight weighting = weight.orElseGet(() -> Sample.usualWeight(ons));
        List<Sample> all = ons.stream()
                .flatMap(table -> Sample.of(table, stokes, weighting).stream())
                .filter(sample -> sample.weight() > 0)
                .toList();
        if (all.isEmpty()) {
            throw new JdishException("every spectrum on the source is flagged");
        }
        Rechannel channels = new Rechannel(axis);
        List<Map.Entry<Sample, Axis>> taken = inBand(all, axis, channels);
        Coverage coverage =
                Coverage.of(taken.stream().map(entry -> entry.getKey().row()).toList(), sky.frame(), followsSun);
        Coverage.Steps steps = coverage.steps();
        Row first = coverage.rows().get(0);
        double beamArcsec = dishArcsec.orElse(Coverage.beamArcsec(first, axis.hertz((axis.count() - 1) / 2.0)));
        SkyGrid grid = sky.resolve(coverage, steps, beamArcsec);
        checkRoom(grid.x().count(), grid.y().count(), axis);
        Offsets about = new Offsets(grid.centre());
        List<Gridder.Placed> placed = Work.map(taken.size(), k -> {
                    Sample sample = taken.get(k).getKey();
                    double[] pixel = grid.pixel(about.of(coverage.directions().get(k)));
                    return new Gridder.Placed(pixel[0], pixel[1], sample.weight(), (out, from) -> {
                        float[] values = sample.values();
                        channels.fill(values, taken.get(k).getValue(), from, out);
                        Spare.giveBack(values);
                    });
                })
                .stream()
                .filter(sample -> grid.x().holds(sample.x()) && grid.y().holds(sample.y()))
                .toList();
        if (placed.isEmpty()) {
            throw new JdishException("no spectrum falls on the image; check phasecenter, since the data lie about "
                    + sky.frame() + " " + sky.frame().format(sky.frame().toJ2000(coverage.centre())));
        }

        Gridder.Result sums = new Gridder(grid, kernel, axis.count(), placed).run(storage, mostBytes);
        Optional<Beam> beam =
                beamArcsec > 0 ? Optional.of(Beam.gridded(beamArcsec, steps.smear(), kernel, grid)) : Optional.empty();
        String label = unit.orElse(dataUnit.equals("Jy") ? "Jy/beam" : dataUnit);
        beam.filter(known -> label.startsWith("Jy"))
                .ifPresent(known -> Messages.note(Words.format(
                        "gridding lowers a point source's peak to %.2f of its value in the spectra; a Jy/K "
                                + "from a calibrator's map, gridded alike, allows for that",
                        Math.pow(beamArcsec / known.majorArcsec(), 2))));
        Fluxes.refuse(first.table().pick(List.of(first)), Quantity.ANGLE);
        Product product =
                all.get(0).partner().isPresent() || first.product() == Product.MEAN ? Product.I : first.product();
        return new Cube(
                grid,
                axis,
                masked(sums, grid, axis),
                Optional.of(sums.weights()),
                label,
                beam,
                new Cube.Subject(
                        first.sourceName(),
                        first.get(TextField.TELESCOPE),
                        first.timeMjd(),
                        first.site(),
                        product,
                        kernel.toString()));
    }

    /** The samples that have anything for the cube, each with its axis in the cube's frame. */
    private static List<Map.Entry<Sample, Axis>> inBand(List<Sample> all, CubeAxis axis, Rechannel channels) {
        List<Map.Entry<Sample, Axis>> taken =
                Work.map(all.size(), i -> Map.entry(all.get(i), all.get(i).row().axis(axis.frame()))).stream()
                        .filter(entry -> channels.takes(
                                entry.getValue(), entry.getKey().row().channels()))
                        .toList();
        if (taken.isEmpty()) {
            throw new JdishException("no spectrum reaches the " + axis + "; check start, width, outframe and restfreq");
        } else if (taken.size() < all.size()) {
            Messages.warn((all.size() - taken.size()) + " of " + all.size() + " spectra lie outside the " + axis
                    + ", and are left out");
        }
        return taken;
    }

    /** Says what would make a misleading map, and returns the data's unit. */
    private String checked(List<Table> tables, List<Table> ons) {
        Function<TextField, List<String>> distinct = field -> ons.stream()
                .flatMap(table -> table.distinct(field).stream())
                .distinct()
                .toList();
        List<String> units = distinct.apply(TextField.FLUX_UNIT);
        if (units.size() > 1) {
            throw new JdishException("one image cannot hold both " + Words.list(units) + "; convert them to one unit");
        } else if (!(leastWeight >= 0)) {
            throw new JdishException("minweight must be 0 or more, not " + leastWeight);
        }
        if (tables.stream()
                .anyMatch(table ->
                        Arrays.binarySearch(table.distinct(IntField.SOURCE_TYPE), SourceType.OFF.code()) >= 0)) {
            Messages.warn("these data still have their offs, so they look uncalibrated; sdcal calibrates them");
        }
        if (distinct.apply(TextField.SOURCE).size() > 1) {
            Messages.warn("the image holds several sources: " + Words.list(distinct.apply(TextField.SOURCE)));
        }
        if (stokes == Product.I
                && tables.stream()
                        .anyMatch(table -> table.distinct(IntField.WHOLE_FLUX)[0] == 0
                                && table.distinct(TextField.PRODUCT).contains(Product.I.name()))) {
            Messages.warn("rows of Stokes I are gridded as they are; from convert_pol they are the sum of the "
                    + "feeds, and twice their mean");
        }
        return units.get(0);
    }

    private static void checkRoom(int width, int height, CubeAxis axis) {
        double bytes = 8.0 * width * height * axis.count();
        double room = (double) Math.max(
                Runtime.getRuntime().maxMemory() / 8,
                UserFiles.scratchFolder().toFile().getUsableSpace());
        if (bytes > room) {
            throw new JdishException(Words.format(
                    "imsize %d x %d with nchan %d needs %.0f GiB, and %s has room for %.0f; ask for less, "
                            + "or set TMPDIR",
                    width, height, axis.count(), bytes / (1 << 30), UserFiles.scratchFolder(), room / (1 << 30)));
        }
    }

    /** In a large cube the median weight is that of some evenly spaced strips. */
    private Pixels masked(Gridder.Result sums, SkyGrid grid, CubeAxis axis) {
        long strips = (long) grid.y().count() * axis.count();
        long stride = 1 + strips * grid.x().count() / MOST_FOR_MEDIAN;
        double[] positive = LongStream.iterate(0, strip -> strip < strips, strip -> strip + stride)
                .mapToObj(strip -> sums.weights().strip((int) (strip / axis.count()), (int) (strip % axis.count())))
                .flatMapToDouble(strip -> Arrays.stream(Statistic.finite(strip)))
                .filter(value -> value > 0)
                .toArray();
        double least = positive.length == 0 ? 0 : leastWeight * new Median().evaluate(positive);
        return (y, channel) -> {
            float[] values = sums.values().strip(y, channel);
            float[] weights = sums.weights().strip(y, channel);
            for (int x = 0; x < values.length; x++) {
                values[x] = weights[x] > least ? values[x] : Float.NaN;
            }
            return values;
        };
    }
}
