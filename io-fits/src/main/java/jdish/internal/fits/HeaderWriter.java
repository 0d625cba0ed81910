package jdish.internal.fits;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import nom.tam.fits.HeaderCard;

/** Builds a FITS header. Text is kept to what a card can hold: 68 printable ASCII characters. */
public final class HeaderWriter {
    private final StringBuilder cards = new StringBuilder();

    /** The start of a file, with an array of these dimensions or with none. */
    public static HeaderWriter primary(int bitpix, int... axes) {
        return new HeaderWriter()
                .add("SIMPLE", true)
                .array(bitpix, axes)
                .add("EXTEND", true)
                .add("ORIGIN", "jdish");
    }

    /** The start of an image extension. */
    public static HeaderWriter image(String name, int bitpix, int... axes) {
        return new HeaderWriter()
                .add("XTENSION", "IMAGE")
                .array(bitpix, axes)
                .add("PCOUNT", 0)
                .add("GCOUNT", 1)
                .add("EXTNAME", name);
    }

    private HeaderWriter array(int bitpix, int... axes) {
        add("BITPIX", bitpix).add("NAXIS", axes.length);
        for (int i = 0; i < axes.length; i++) {
            add("NAXIS" + (i + 1), axes[i]);
        }
        return this;
    }

    /** Letters lose their accents, and anything else outside printable ASCII becomes a question mark. */
    public static String ascii(String text) {
        boolean plain = text.chars().allMatch(c -> c >= ' ' && c <= '~');
        return plain
                ? text
                : Normalizer.normalize(text, Normalizer.Form.NFD)
                        .replaceAll("\\p{M}", "")
                        .replaceAll("[^ -~]", "?");
    }

    public HeaderWriter add(String key, String value) {
        String text = ascii(value);
        while (text.replace("'", "''").length() > 68) {
            text = text.substring(0, Math.min(68, text.length() - 1));
        }
        return add(new HeaderCard(key, text));
    }

    public HeaderWriter add(String key, boolean value) {
        return add(new HeaderCard(key, value));
    }

    public HeaderWriter add(String key, long value) {
        return add(new HeaderCard(key, value));
    }

    /** A number that is not known is left out. */
    public HeaderWriter add(String key, double value) {
        return Double.isFinite(value) ? add(new HeaderCard(key, value)) : this;
    }

    private HeaderWriter add(HeaderCard card) {
        cards.append(card);
        return this;
    }

    HeaderWriter add(HeaderWriter more) {
        cards.append(more.cards);
        return this;
    }

    public void writeTo(OutputStream out) throws IOException {
        String text = cards + "END";
        out.write((text + " ".repeat((int) FitsFile.padded(text.length()) - text.length()))
                .getBytes(StandardCharsets.US_ASCII));
    }

    /** Fills out the last block after so many bytes of data. */
    public static void pad(OutputStream out, long written) throws IOException {
        out.write(new byte[(int) (FitsFile.padded(written) - written)]);
    }
}
