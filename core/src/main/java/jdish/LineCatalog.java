package jdish;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.Iterator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import jdish.internal.base.JdishException;
import jdish.internal.base.NamePattern;
import jdish.internal.base.TextTable;
import jdish.internal.base.UserFiles;
import jdish.internal.base.Words;
import jdish.internal.catalogue.CatalogueFiles;
import jdish.internal.catalogue.Line;
import jdish.internal.handle.Call;
import jdish.internal.table.AxisUnit;
import jdish.options.Option;

/**
 * Spectral lines from a file. Selections add up, and sort the lines by frequency. Item i is line i.
 *
 * @owner linecatalog
 * @subject Line catalogues
 */
public final class LineCatalog implements Iterable<SpectralLine> {
    private final List<Line> all;
    private List<Line> chosen;

    LineCatalog(List<Line> lines) {
        all = lines;
        chosen = lines;
    }

    private LineCatalog keep(Predicate<Line> test, String what) {
        List<Line> kept = chosen.stream()
                .filter(test)
                .sorted(Comparator.comparingDouble(Line::frequencyMhz))
                .toList();
        if (kept.isEmpty()) {
            throw new JdishException("no line has " + what + " in this " + this);
        }
        chosen = kept;
        return this;
    }

    /**
     * Keeps the lines whose names match.
     *
     * @usage set_name(name, mode='pattern')
     * @arg mode 'pattern' for shell-style wildcards, or 'regex'
     * @example lines.set_name('OH*')
     */
    public LineCatalog setName(String name, Option... options) {
        Predicate<String> pattern = Call.of("setName")
                .accept("mode", options)
                .choice("mode", NamePattern.Kind.PATTERN)
                .compile(name);
        return keep(line -> pattern.test(line.name()), "the name '" + name + "'");
    }

    /**
     * Keeps the lines strictly between two frequencies.
     *
     * @usage set_frequency_limits([fmin=1], [fmax=120], [unit='GHz'])
     * @arg fmin the lower limit
     * @arg fmax the upper limit
     * @arg unit 'Hz', 'kHz', 'MHz' or 'GHz'
     * @example lines.set_frequency_limits(1, 2, 'GHz')
     */
    public LineCatalog setFrequencyLimits(double fmin, double fmax, String unit) {
        double toMhz = AxisUnit.hertzIn(unit) / 1e6;
        return keep(
                line -> line.frequencyMhz() > fmin * toMhz && line.frequencyMhz() < fmax * toMhz,
                "a frequency from " + fmin + " to " + fmax + " " + unit);
    }

    /**
     * Keeps the lines strictly between two strengths.
     *
     * @usage set_strength_limits(smin, smax)
     * @arg smin the lower limit, in the catalogue's own measure
     * @arg smax the upper limit
     * @example linecatalog('lines.txt').set_strength_limits(-5, 0)
     */
    public LineCatalog setStrengthLimits(double smin, double smax) {
        return keep(
                line -> line.strength() > smin && line.strength() < smax, "a strength from " + smin + " to " + smax);
    }

    /**
     * Goes back to all the lines, in the order of the file.
     *
     * @usage reset()
     * @example lines.reset()
     */
    public LineCatalog reset() {
        chosen = all;
        return this;
    }

    /**
     * Lists the selected lines.
     *
     * @usage summary()
     * @example lines.summary()
     */
    public Listing summary() {
        TextTable table = new TextTable("rlrrr").add("Row", "Name", "MHz", "Error", "Strength");
        DoubleFunction<String> known = value -> Double.isNaN(value) ? "-" : Words.number(value, 13);
        IntStream.range(0, size())
                .forEach(i -> table.add(
                        i,
                        get(i).name(),
                        known.apply(get(i).frequencyMhz()),
                        known.apply(get(i).errorMhz()),
                        known.apply(get(i).strength())));
        return Listing.show(table.toString());
    }

    /**
     * Writes the selected lines as text in four columns, which linecatalog reads.
     *
     * @usage save(name, overwrite=False)
     * @arg name the file
     * @example lines.save('mine.txt')
     */
    public void save(String name, Option... options) {
        UserFiles.writeText(
                name,
                Call.of("save").accept("overwrite", options).flag("overwrite", false),
                CatalogueFiles.write(chosen));
    }

    /**
     * One line, with its name() and its value() in MHz.
     *
     * @usage get_row([row=0])
     * @arg row counted among the selected lines; -1 is the last
     * @example lines.get_row(0)
     */
    public SpectralLine getRow(int row) {
        if (row < -size() || row >= size()) {
            throw new JdishException("there is no line " + row + " in a catalogue of " + size());
        }
        Line line = chosen.get(Math.floorMod(row, size()));
        return new SpectralLine(line.name(), line.frequencyMhz(), line.errorMhz(), line.strength());
    }

    public SpectralLine get(int row) {
        return getRow(row);
    }

    public int size() {
        return chosen.size();
    }

    @Override
    public Iterator<SpectralLine> iterator() {
        return IntStream.range(0, size()).mapToObj(this::getRow).iterator();
    }

    @Override
    public String toString() {
        DoubleSummaryStatistics range =
                chosen.stream().mapToDouble(Line::frequencyMhz).summaryStatistics();
        return "catalogue of " + Words.count(size(), "line") + " from " + Words.number(range.getMin(), 9) + " to "
                + Words.number(range.getMax(), 9) + " MHz";
    }
}
