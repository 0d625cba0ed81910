package jdish.internal.fits;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import jdish.internal.base.JdishException;
import jdish.internal.base.Words;

/**
 * The headers of a FITS file, and where their data lie.
 *
 * @param cutOff whether the file ends before its last header says that it should
 */
public record FitsFile(MappedFile bytes, List<Unit> units, boolean cutOff) {
    public static final int BLOCK = 2880;
    private static final int MOST_CARDS = 200_000;
    private static final int MOST_UNITS = 100_000;

    /** A header, with the offset of its data. */
    public record Unit(Keywords header, long offset) {
        public boolean isTable() {
            return List.of("BINTABLE", "A3DTABLE").contains(header.text("XTENSION", ""));
        }

        public String name() {
            return Words.upper(header.text("EXTNAME", ""));
        }
    }

    /** Whether these first bytes are those of standard FITS. */
    public static boolean starts(byte[] head) {
        return new String(head, 0, Math.min(head.length, 30), StandardCharsets.ISO_8859_1).matches("SIMPLE  = *(T.*)?");
    }

    /** Whether the file is FITS of which the test holds. One too damaged to tell is not. */
    public static boolean is(Path file, byte[] head, Predicate<FitsFile> test) {
        try {
            return starts(head) && test.test(open(file));
        } catch (IOException | JdishException damaged) {
            return false;
        }
    }

    /** Anything after the last unit that is not another header is left alone. */
    public static FitsFile open(Path path) throws IOException {
        MappedFile bytes = new MappedFile(path);
        List<Unit> units = new ArrayList<>();
        long at = 0;
        while (at < bytes.size() && (at == 0 || "XTENSION".startsWith(bytes.text(at, 8)))) {
            Optional<List<String>> cards = cards(bytes, at);
            if (cards.isEmpty() && at == 0) {
                throw new JdishException("the file is cut off in its first header");
            } else if (cards.isEmpty()) {
                return new FitsFile(bytes, units, true);
            } else if (units.size() == MOST_UNITS) {
                throw new JdishException("the file has more than " + MOST_UNITS + " extensions");
            }
            Unit unit =
                    new Unit(new Keywords(cards.get()), at + padded((cards.get().size() + 1L) * Keywords.CARD));
            units.add(unit);
            double size = dataBytes(unit.header);
            if (size > 0 && size > (double) (bytes.size() - unit.offset)) {
                return new FitsFile(bytes, units, true);
            }
            at = unit.offset + padded((long) size);
        }
        return new FitsFile(bytes, units, false);
    }

    /** For a file that is of no use unless it is FITS, and all there. */
    public static FitsFile openWhole(Path path) throws IOException {
        if (Files.isDirectory(path)) {
            throw new JdishException("is a folder");
        }
        try (InputStream in = Files.newInputStream(path)) {
            if (!starts(in.readNBytes(BLOCK))) {
                throw new JdishException(Files.size(path) == 0 ? "the file is empty" : "not a FITS file");
            }
        }
        FitsFile fits = open(path);
        if (fits.cutOff) {
            throw new JdishException("the file is cut off");
        }
        return fits;
    }

    static long padded(long size) {
        return (size + BLOCK - 1) / BLOCK * BLOCK;
    }

    private static Optional<List<String>> cards(MappedFile bytes, long start) {
        List<String> cards = new ArrayList<>();
        for (long at = start; at + Keywords.CARD <= bytes.size(); at += Keywords.CARD) {
            String card = bytes.text(at, Keywords.CARD);
            if (card.substring(0, 8).trim().equals("END")) {
                return Optional.of(cards);
            } else if (cards.size() == MOST_CARDS) {
                throw new JdishException(
                        "damaged: the header at byte " + start + " has no END in " + MOST_CARDS + " cards");
            }
            cards.add(card);
        }
        return Optional.empty();
    }

    /** In floating point, since a damaged header may give more than a long holds. */
    private static double dataBytes(Keywords header) {
        long axes = header.count("NAXIS", -1, 999);
        double values = axes == 0 ? 0 : 1;
        for (int axis = 1; axis <= axes; axis++) {
            values *= (double) header.count("NAXIS" + axis, -1, Long.MAX_VALUE);
        }
        return Math.abs(header.number("BITPIX", 8)) / 8 * (values + (double) header.count("PCOUNT", 0, Long.MAX_VALUE));
    }

    public Keywords primary() {
        return units.get(0).header;
    }

    public List<Unit> tables(String name) {
        return units.stream()
                .filter(unit -> unit.isTable() && unit.name().equals(name))
                .toList();
    }
}
