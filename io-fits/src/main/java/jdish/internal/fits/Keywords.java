package jdish.internal.fits;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import jdish.internal.base.JdishException;
import jdish.internal.base.TextLine;
import jdish.internal.base.Words;
import nom.tam.fits.FitsException;
import nom.tam.fits.HeaderCard;

/** The keywords of a header. A card that cannot be read is passed over, since real files have them. */
public final class Keywords {
    public static final int CARD = 80;
    /** Held, or the silenced logger would be collected. */
    private static final Logger LIBRARY_LOG = Logger.getLogger("nom.tam");

    private final Map<String, String> cards = new LinkedHashMap<>();

    static {
        LIBRARY_LOG.setLevel(Level.OFF);
    }

    public Keywords(List<String> lines) {
        lines.stream()
                .filter(line -> line.startsWith("=", 8))
                .forEach(line ->
                        cards.putIfAbsent(Words.upper(line.substring(0, 8).strip()), line));
    }

    /** In the header's order. */
    public List<String> names() {
        return List.copyOf(cards.keySet());
    }

    public boolean has(String key) {
        return text(key).isPresent();
    }

    public Optional<String> text(String key) {
        try {
            return Optional.ofNullable(cards.get(key))
                    .map(line ->
                            HeaderCard.create(line.replaceAll("[^ -~]", " ")).getValue())
                    .map(String::strip);
        } catch (IllegalArgumentException | FitsException unreadable) {
            return Optional.empty();
        }
    }

    public String text(String key, String otherwise) {
        return text(key).orElse(otherwise);
    }

    public double number(String key, double otherwise) {
        return text(key).filter(TextLine::isNumber).map(TextLine::toDouble).orElse(otherwise);
    }

    /** A size or count, which must be a whole number from 0 up to a limit. */
    public long count(String key, long otherwise, long limit) {
        double value = has(key) ? number(key, -1) : (double) otherwise;
        if (!(value >= 0 && value <= (double) limit && value == Math.rint(value))) {
            throw new JdishException(
                    "damaged header: " + key + " is " + text(key, "missing") + ", and must be 0 to " + limit);
        }
        return (long) value;
    }
}
