package jdish.internal.rpfits;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jdish.internal.base.JdishException;
import jdish.internal.base.TextLine;
import jdish.internal.base.Words;
import jdish.internal.fits.Keywords;
import jdish.internal.fits.MappedFile;
import jdish.internal.sky.Direction;
import jdish.internal.sky.Observatory;
import jdish.internal.sky.Site;
import jdish.internal.sky.Times;
import jdish.internal.table.Axis;

/**
 * The keywords and tables that start a scan.
 *
 * @param end the offset of the record after the header
 */
record ScanHeader(
        Keywords keywords,
        Map<Integer, Band> bands,
        Map<Integer, Source> sources,
        List<String> antennas,
        double dayMjd,
        long end) {
    static final int RECORD = 2560;
    private static final int MOST_CARDS = 100_000;
    private static final Map<String, Observatory> STATIONS = Map.of(
            "MB0",
            Observatory.PARKES,
            "HOH",
            Observatory.PARKES_HOH,
            "MOP",
            Observatory.MOPRA,
            "HOB",
            Observatory.HOBART,
            "CED",
            Observatory.CEDUNA,
            "TID",
            Observatory.TIDBINBILLA,
            "CA0",
            Observatory.ATCA);

    /** An IF as recorded. An odd number of channels loses its last. */
    record Band(int recordedChannels, int products, Axis axis) {
        static Band of(double channels, double products, double centreHz, double referencePixel, double stepHz) {
            if (!(channels >= 1 && channels <= 1 << 24 && products >= 1 && products <= 4)) {
                throw new JdishException("damaged header: an IF has " + Words.number(channels, 9) + " channels and "
                        + Words.number(products, 9) + " products");
            }
            Axis axis = new Axis(referencePixel - 1, centreHz, stepHz);
            double middle = Math.floor(channels / 2);
            return new Band((int) channels, (int) products, new Axis(middle, axis.hertz(middle), stepHz));
        }

        int channels() {
            return Math.max(1, recordedChannels / 2 * 2);
        }
    }

    record Source(String name, Direction direction) {}

    /** Empty if the file ends within the header. */
    static Optional<ScanHeader> read(MappedFile file, long start) {
        Map<String, List<String>> sections = new HashMap<>();
        String section = "";
        for (long at = start; at + Keywords.CARD <= file.size(); at += Keywords.CARD) {
            String card = file.text(at, Keywords.CARD).replace('\0', ' ');
            if (at - start > (long) MOST_CARDS * Keywords.CARD) {
                throw new JdishException("damaged: the header at byte " + start + " has no END");
            } else if (card.startsWith("END") && !card.startsWith("ENDTABLE") && !card.startsWith("=", 8)) {
                return Optional.of(of(sections, start + ((at - start) / RECORD + 1) * RECORD));
            } else if (card.startsWith("TABLE ") || card.startsWith("ENDTABLE")) {
                section = card.startsWith("TABLE") ? card.substring(6, 8) : "";
            } else if (!card.startsWith("HEADER") && !card.startsWith("COMMENT") && !card.isBlank()) {
                sections.computeIfAbsent(section, key -> new ArrayList<>()).add(card);
            }
        }
        return Optional.empty();
    }

    private static ScanHeader of(Map<String, List<String>> sections, long end) {
        Keywords keys = new Keywords(sections.getOrDefault("", List.of()));
        Map<Integer, Band> bands = new HashMap<>();
        for (String line : sections.getOrDefault("IF", List.of())) {
            double channels = number(line, 40, 44);
            double stepHz =
                    (number(line, 20, 22) < 0 ? -1 : 1) * Math.abs(number(line, 23, 39)) / Math.max(1, channels - 1);
            bands.put(
                    (int) number(line, 1, 3),
                    Band.of(channels, number(line, 45, 47), number(line, 4, 19), number(line, 59, 65), stepHz));
        }
        if (bands.isEmpty()) {
            bands.put(
                    1,
                    Band.of(
                            keys.number("NAXIS4", 0),
                            keys.number("NAXIS3", 0),
                            keys.number("CRVAL4", 0),
                            keys.number("CRPIX4", 0),
                            keys.number("CDELT4", 0)));
        }
        Map<Integer, Source> sources = new HashMap<>();
        for (int shift : new int[] {0, 2}) {
            for (String line : sections.getOrDefault(shift == 0 ? "SU" : "SX", List.of())) {
                sources.put(
                        (int) number(line, 1, 3 + shift / 2),
                        new Source(
                                line.substring(3 + shift, 19 + shift).strip(),
                                new Direction(
                                        number(line, 20 + shift, 32 + shift), number(line, 33 + shift, 45 + shift))));
            }
        }
        if (sources.isEmpty()) {
            sources.put(
                    1,
                    new Source(
                            keys.text("OBJECT", ""),
                            new Direction(keys.number("CRVAL5", Double.NaN), keys.number("CRVAL6", Double.NaN))));
        }
        return new ScanHeader(
                keys,
                bands,
                sources,
                sections.getOrDefault("AN", List.of()),
                Times.parseMjd(keys.text("DATE-OBS", keys.text("DATE", ""))),
                end);
    }

    /** Fields touch one another, so they are cut by column, counting from 1. */
    private static double number(String line, int first, int last) {
        String field = line.substring(first - 1, last);
        if (!TextLine.isNumber(field)) {
            throw new JdishException("damaged header: columns " + first + " to " + last + " are not a number in '"
                    + line.strip().replaceAll("[^ -~]", "?") + "'");
        }
        return TextLine.toDouble(field);
    }

    /** The first station's name is surer than INSTRUME, and the table's coordinates can be nonsense. */
    Optional<Observatory> observatory() {
        return antennas.stream()
                .findFirst()
                .map(line -> STATIONS.get(Words.upper(line.substring(3, 6))))
                .or(() -> Observatory.named(keywords.text("INSTRUME", "")));
    }

    Site site() {
        return observatory()
                .map(Observatory::site)
                .orElseGet(() -> antennas.stream()
                        .findFirst()
                        .map(line -> new Site(number(line, 14, 27), number(line, 28, 41), number(line, 42, 55)))
                        .filter(Site::isKnown)
                        .orElse(Site.UNKNOWN));
    }

    String telescope() {
        return observatory().map(Words::spelling).orElse(keywords.text("INSTRUME", ""));
    }

    /** Paddle and level-setting scans hold no sky. */
    boolean isHousekeeping() {
        return telescope().startsWith("AT") && keywords.text("OBSTYPE", "").matches(".*(PA|SL)");
    }
}
