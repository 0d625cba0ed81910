package jdish.internal.rpfits;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Work;
import jdish.internal.fits.MappedFile;
import jdish.internal.sky.Direction;

/** Walks through the groups of one scan, up to the next header. */
final class Groups {
    private static final int LONGEST_DAY_S = 172_800;

    private final MappedFile file;
    private final ScanHeader header;
    private final int parameters;
    private final int usualWords;
    private final double nominalS;
    private final Map<List<Integer>, float[]> calibrations = new HashMap<>();
    private final List<Group> found = new ArrayList<>();
    private float[] telescope = new float[0];
    private long end;
    private long firstDamage = -1;
    private boolean cutShort;

    /**
     * The spectra of one beam and IF in one cycle.
     *
     * @param calibration the beam's block of the calibration group before it
     * @param telescope the block for the whole telescope, if there was one
     */
    record Group(
            long payload,
            int wordsPerValue,
            int beam,
            int number,
            ScanHeader.Band band,
            ScanHeader.Source source,
            Direction direction,
            double utS,
            double intervalS,
            boolean flagged,
            float[] calibration,
            float[] telescope) {}

    Groups(MappedFile file, ScanHeader header) {
        this.file = file;
        this.header = header;
        parameters = (int) header.keywords().count("PCOUNT", 11, 100);
        usualWords = (int) header.keywords().number("NAXIS2", 2);
        nominalS = header.keywords().number("INTIME", Double.NaN);
        if (parameters < 9) {
            throw new JdishException("damaged header: PCOUNT is " + parameters);
        }
        end = header.end();
        while (end < file.size() && !file.text(end, 6).equals("SIMPLE")) {
            end += ScanHeader.RECORD;
        }
        end = Math.min(end, file.size());
        walk();
    }

    List<Group> found() {
        return found;
    }

    /** The offset of the next header, or of the end of the file. */
    long end() {
        return end;
    }

    /** What was lost, if anything. */
    Optional<String> loss() {
        if (firstDamage >= 0) {
            return Optional.of("is damaged at byte " + firstDamage);
        }
        return cutShort ? Optional.of("is cut off at byte " + end) : Optional.empty();
    }

    private void walk() {
        long at = header.end();
        boolean searching = false;
        while (at + 4 <= end
                && !(at % ScanHeader.RECORD == 0
                        && List.of("TABLE FG", "FG TABLE").contains(file.text(at, 8)))) {
            Work.checkInterrupt();
            long nextRecord = (at / ScanHeader.RECORD + 1) * ScanHeader.RECORD;
            long available = Math.min(parameters, (end - at) / 4);
            Words32 words = Words32.at(file, at, available);
            if (words.integer(0) == Words32.FILLER
                    || (words.integer(0) == 0 && (available < 5 || (words.integer(3) == 0 && words.integer(4) == 0)))) {
                at = searching ? at + 4 : nextRecord;
                continue;
            }
            long size = available < parameters ? 0 : payloadWords(words);
            long next = at + 4 * (parameters + size);
            if (size < 0) {
                firstDamage = firstDamage < 0 ? at : firstDamage;
                at = searching ? at + 4 : nextRecord;
                searching = true;
            } else if (next > end) {
                cutShort = true;
                return;
            } else {
                take(words, at + 4L * parameters, size);
                at = next;
                searching = false;
            }
        }
        cutShort = end % ScanHeader.RECORD != 0;
    }

    private int wordsPerValue(Words32 words) {
        return parameters > 10 ? words.integer(10) : usualWords;
    }

    private int bandNumber(Words32 words) {
        return header.bands().size() == 1 && words.integer(7) == 0 ? 1 : words.integer(7);
    }

    /** Negative if these cannot be the parameters of a group. */
    private long payloadWords(Words32 words) {
        float baseline = words.real(3);
        if (!(words.real(4) >= 0 && words.real(4) <= LONGEST_DAY_S)) {
            return -1;
        } else if (baseline == -1) {
            return IntStream.range(5, 8).map(words::integer).allMatch(count -> count >= 1 && count <= 100)
                    ? (long) words.integer(5) * words.integer(6) * words.integer(7)
                    : -1;
        }
        ScanHeader.Band band = header.bands().get(bandNumber(words));
        int width = wordsPerValue(words);
        boolean beams = baseline == (int) baseline
                && baseline >= 257
                && baseline / 256 < Math.max(1, header.antennas().size()) + 1
                && baseline % 256 >= 1;
        return band != null && beams && width >= 1 && width <= 3
                ? (long) band.recordedChannels() * band.products() * width
                : -1;
    }

    private void take(Words32 words, long payload, long size) {
        int baseline = (int) words.real(3);
        if (baseline == -1) {
            calibrate(Words32.at(file, payload, size), words.integer(5), words.integer(6), words.integer(7));
        } else if (baseline % 257 == 0) {
            int beam = baseline / 257;
            int number = bandNumber(words);
            ScanHeader.Source source = header.sources()
                    .get(
                            header.sources().size() == 1
                                    ? header.sources().keySet().iterator().next()
                                    : words.integer(8));
            if (source == null) {
                firstDamage = firstDamage < 0 ? payload : firstDamage;
                return;
            }
            double intervalS = parameters > 9 ? words.real(9) : nominalS;
            long bins = intervalS > 0 ? Math.round(nominalS / intervalS) : 1;
            double utS = words.real(4)
                    + (bins > 1 && words.integer(6) > 0 ? intervalS * (words.integer(6) - (bins + 1) / 2.0) : 0);
            float[] calibration = calibrations.getOrDefault(
                    List.of(beam, number), calibrations.getOrDefault(List.of(beam), new float[0]));
            found.add(new Group(
                    payload,
                    wordsPerValue(words),
                    beam - 1,
                    number - 1,
                    Objects.requireNonNull(header.bands().get(number)),
                    source,
                    new Direction(words.real(0), words.real(1)),
                    utS,
                    intervalS,
                    words.integer(5) != 0,
                    calibration,
                    telescope));
        }
    }

    private void calibrate(Words32 payload, int blocks, int bands, int quantities) {
        for (int i = 0; i < blocks * bands; i++) {
            float[] block = new float[Math.max(2, quantities)];
            for (int q = 0; q < quantities; q++) {
                block[q] = payload.real(i * quantities + q);
            }
            if (blocks <= Math.max(1, header.antennas().size()) || i / bands < blocks - 1) {
                calibrations.put(List.of((int) block[0], (int) block[1]), block);
                calibrations.put(List.of((int) block[0]), block);
            } else if (i % bands == 0) {
                telescope = block;
            }
        }
    }
}
