package jdish.internal.rpfits;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.base.Words;
import jdish.internal.fits.FitsFile;
import jdish.internal.fits.Keywords;
import jdish.internal.fits.MappedFile;
import jdish.internal.fits.Wcs;
import jdish.internal.handle.Dataset;
import jdish.internal.handle.Format;
import jdish.internal.sky.Direction;
import jdish.internal.sky.Observatory;
import jdish.internal.sky.Site;
import jdish.internal.sky.Times;
import jdish.internal.sky.Weathers;
import jdish.internal.table.IntField;
import jdish.internal.table.Product;
import jdish.internal.table.RealField;
import jdish.internal.table.Row;
import jdish.internal.table.Spectrum;
import jdish.internal.table.SpectrumSource;
import jdish.internal.table.Table;
import jdish.internal.table.TextField;

/** RPFITS, the format of the ATNF correlators. Spectra stay in the file until they are needed. */
public final class RpfitsFormat implements Format {
    /** The level of a spectrum that the correlator has not scaled by Tsys. */
    private static final double UNSCALED_LEVEL = 500;

    private static final Set<Observatory> ALWAYS_KELVIN = Set.of(Observatory.MOPRA, Observatory.TIDBINBILLA);
    /** These record no position with each cycle. */
    private static final Set<Observatory> NO_POINTING =
            Set.of(Observatory.HOBART, Observatory.CEDUNA, Observatory.TIDBINBILLA);

    /** One polarisation of a group. */
    private record Stored(MappedFile file, Groups.Group group, int pol, int cycle, double mjd)
            implements SpectrumSource {
        @Override
        public int channels() {
            return group.band().channels();
        }

        @Override
        public Spectrum read() {
            int stride = group.band().products() * group.wordsPerValue();
            int first = Math.min(2, pol) * group.wordsPerValue() + (pol == 3 ? 1 : 0);
            Words32 words = Words32.at(file, group.payload(), (long) channels() * stride);
            Spectrum spectrum = new Spectrum(new float[channels()]);
            for (int i = 0; i < channels(); i++) {
                spectrum.values()[i] = words.real(first + i * stride);
            }
            if (pol < 2 && quantity(group.calibration(), 4 + pol) < 0) {
                spectrum.scale(tsys() / UNSCALED_LEVEL);
            }
            spectrum.flags().set(0, channels(), group.flagged() || quantity(group.calibration(), 13) != 0);
            return spectrum;
        }

        double tsys() {
            float[] block = group.calibration();
            return block.length < 5
                    ? Double.NaN
                    : pol < 2
                            ? Math.pow(quantity(block, 4 + pol), 2)
                            : Math.abs(quantity(block, 4) * quantity(block, 5));
        }

        double telescope(int number) {
            return quantity(group.telescope(), number);
        }

        /** NaN if no weather was recorded. */
        double weather(int number) {
            return telescope(9) > 0 ? telescope(number) : Double.NaN;
        }
    }

    /** Counting from 1; 0 if the block is too short to have it. */
    private static double quantity(float[] block, int number) {
        return number <= block.length ? block[number - 1] : 0;
    }

    @Override
    public String name() {
        return "RPFITS";
    }

    @Override
    public boolean recognises(Path file, byte[] head) {
        String text = new String(head, StandardCharsets.ISO_8859_1);
        return text.startsWith("SIMPLE")
                && !FitsFile.starts(head)
                && (text.contains("RPFITS") || text.length() < 2 * Keywords.CARD);
    }

    @Override
    public Dataset read(Path path, String name) throws IOException {
        MappedFile file = new MappedFile(path);
        List<Table> scans = new ArrayList<>();
        List<String> losses = new ArrayList<>();
        String project = null;
        long at = 0;
        while (at < file.size()) {
            Optional<ScanHeader> header = ScanHeader.read(file, at);
            if (header.isEmpty()) {
                losses.add("the file is cut off in the header at byte " + at);
                break;
            }
            project =
                    Objects.requireNonNullElse(project, header.get().keywords().text("OBJECT", ""));
            Groups groups = new Groups(file, header.get());
            groups.loss().ifPresent(loss -> losses.add("scan " + scans.size() + " " + loss));
            if (!groups.found().isEmpty() && !header.get().isHousekeeping()) {
                scans.add(scan(file, header.get(), groups.found())
                        .with(IntField.SCAN, scans.size())
                        .with(TextField.PROJECT, project));
            }
            at = groups.end();
        }
        Table table = Table.concat(scans);
        if (!losses.isEmpty() && scans.isEmpty()) {
            throw new JdishException(losses.get(0) + ", before any complete spectrum");
        } else if (!losses.isEmpty()) {
            Messages.warn(name + ": " + Words.list(losses) + "; what was there is lost, and "
                    + Words.count(table.size(), "complete row") + " could be read");
        }
        return new Dataset(table, Dataset.Origin.NAMED);
    }

    private static List<Stored> rows(MappedFile file, ScanHeader header, List<Groups.Group> groups) {
        List<Stored> rows = new ArrayList<>();
        double lastS = groups.get(0).utS();
        int days = 0;
        int cycle = 0;
        for (Groups.Group group : groups) {
            days += group.utS() + days * Times.SECONDS_PER_DAY < lastS - Times.SECONDS_PER_DAY / 2 ? 1 : 0;
            double seconds = group.utS() + days * Times.SECONDS_PER_DAY;
            cycle += seconds > lastS ? 1 : 0;
            lastS = Math.max(lastS, seconds);
            int pols = group.band().products() > 2 && group.wordsPerValue() > 1
                    ? 4
                    : Math.min(2, group.band().products());
            for (int pol = 0; pol < pols; pol++) {
                rows.add(new Stored(file, group, pol, cycle, header.dayMjd() + seconds / Times.SECONDS_PER_DAY));
            }
        }
        rows.sort(Comparator.comparingInt(Stored::cycle)
                .thenComparingInt(row -> row.group.beam())
                .thenComparingInt(row -> row.group.number()));
        return rows;
    }

    private static Table scan(MappedFile file, ScanHeader header, List<Groups.Group> groups) {
        Keywords keys = header.keywords();
        Function<Row, Stored> at = row -> (Stored) row.source();
        Optional<Observatory> observatory = header.observatory();
        List<Product> products = (observatory.equals(Optional.of(Observatory.TIDBINBILLA))
                        ? Product.Basis.CIRCULAR
                        : Product.Basis.LINEAR)
                .products();
        boolean pointed = observatory.filter(NO_POINTING::contains).isEmpty();
        double equinox = keys.text("EPOCH", "").contains("1950") ? 1950 : 2000;
        Site site = header.site();
        return Table.of(rows(file, header, groups))
                .withInts(IntField.CYCLE, row -> at.apply(row).cycle)
                .withInts(IntField.BEAM, row -> at.apply(row).group.beam())
                .withInts(IntField.IF, row -> at.apply(row).group.number())
                .withInts(IntField.POL, row -> at.apply(row).pol)
                .withInts(
                        IntField.REFERENCE_BEAM,
                        row -> header.antennas().size() > 1
                                ? (int) at.apply(row).telescope(17) - 1
                                : -1)
                .withTexts(
                        TextField.PRODUCT,
                        row -> products.get(at.apply(row).pol).name())
                .withTexts(TextField.SOURCE, row -> at.apply(row).group.source().name())
                .with(TextField.TELESCOPE, header.telescope())
                .with(TextField.OBSERVER, keys.text("OBSERVER", ""))
                .with(TextField.OBSERVING_MODE, keys.text("OBSTYPE", ""))
                .with(
                        TextField.FLUX_UNIT,
                        observatory.filter(ALWAYS_KELVIN::contains).isPresent()
                                ? "K"
                                : Wcs.fluxUnit(keys.text("BUNIT", "")))
                .with(RealField.REST_HZ, keys.number("RESTFREQ", 0))
                .withReals(RealField.TIME_MJD, row -> at.apply(row).mjd)
                .withReals(RealField.INTERVAL_S, row -> at.apply(row).group.intervalS())
                .withReals(RealField.TSYS, row -> at.apply(row).tsys())
                .withReals(RealField.AZIMUTH_RAD, row -> at.apply(row).telescope(2))
                .withReals(RealField.ELEVATION_RAD, row -> at.apply(row).telescope(3))
                .withReals(RealField.PARALLACTIC_RAD, row -> at.apply(row).telescope(4))
                .withReals(RealField.FEED_ROTATION_RAD, row -> at.apply(row).telescope(7))
                .withReals(
                        RealField.TEMPERATURE_K,
                        row -> Weathers.kelvin(at.apply(row).weather(8)))
                .withReals(
                        RealField.PRESSURE_PA,
                        row -> Weathers.pascals(at.apply(row).weather(9)))
                .withReals(RealField.HUMIDITY, row -> at.apply(row).weather(10) / 100)
                .withReals(RealField.WIND_MPS, row -> at.apply(row).weather(11))
                .withReals(RealField.WIND_AZIMUTH_RAD, row -> at.apply(row).weather(12))
                .withAxes(row -> at.apply(row).group.band().axis())
                .withSites(row -> site)
                .withDirections(row -> {
                    Groups.Group group = at.apply(row).group;
                    return Wcs.direction(
                            "RA",
                            pointed && !group.direction().equals(new Direction(0, 0))
                                    ? group.direction()
                                    : group.source().direction(),
                            equinox,
                            row);
                });
    }
}
