package jdish.internal.rpfits;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import jdish.Fixtures;
import jdish.internal.base.Words;

/** Writes small RPFITS files from the format's definition, for the features that no real sample has. */
final class RpfitsWriter {
    private final ByteBuffer out = ByteBuffer.allocate(1 << 18).order(ByteOrder.LITTLE_ENDIAN);

    /** IF 1 has 5 channels and one product. IF 2 has 8 channels, running down, and three products. */
    RpfitsWriter header(String station, int beams, String source, String type) {
        List<String> cards = new ArrayList<>(List.of(
                "SIMPLE  =                    F",
                "FORMAT  =               RPFITS",
                "PCOUNT  =                   11",
                "NAXIS2  =                    2",
                "DATE-OBS= '31/12/99'",
                "INSTRUME= 'AT????'",
                "BUNIT   = 'JY'",
                "OBSTYPE = '" + type + "'",
                "INTIME  =                   10",
                "RESTFREQ=               .142E10",
                "TABLE IF",
                "HEADER ignored",
                band(1, 1.42e9, 1, 5, 1, 3),
                band(2, 110e9, -1, 8, 3, 4.5),
                "ENDTABLE",
                "TABLE SU",
                Words.format("%3d%-16s%13.9f%13.9f", 1, source, 1.0, -0.5),
                "ENDTABLE",
                "TABLE AN"));
        IntStream.rangeClosed(1, beams)
                .forEach(beam ->
                        cards.add(Words.format("%2d %-8s%2d%14.3f%14.3f%14.3f", beam, station, 0, 1.0, 2.0, 3.0)));
        cards.addAll(List.of("ENDTABLE", "END"));
        cards.forEach(card -> out.put(Words.format("%-80s", card).getBytes(StandardCharsets.ISO_8859_1)));
        out.position((out.position() + 2559) / 2560 * 2560);
        return this;
    }

    private static String band(int number, double hertz, int sign, int channels, int products, double reference) {
        return Words.format(
                "%3d%16.3f%3d%17.3f%5d%3d XXYYXYYX 2%7.1f",
                number, hertz, sign, 1e6 * (channels - 1), channels, products, reference);
    }

    private void reals(double... values) {
        for (double value : values) {
            out.putInt(value == 0 ? 0x100 : Integer.rotateLeft(Float.floatToIntBits((float) (4 * value)), 16));
        }
    }

    /** Beam b has square roots of Tsys of sign x (b + 1) and sign x (b + 2). The last beam is the reference. */
    RpfitsWriter calibration(double utS, int beams, int band, int sign, int flag) {
        reals(0, 0, 0, -1, utS);
        out.putInt(beams + 1).putInt(1).putInt(17).putInt(1).putInt(0).putInt(0);
        IntStream.rangeClosed(1, beams)
                .forEach(beam -> reals(
                        beam, band, 0, sign * (beam + 1), sign * (beam + 2), 0, 0, 0, 0, 0, 0, 0, flag, 0, 0, 0, 0));
        reals(0, 2, 1, 0.5, 0, 0, 0.25, 15, 1000, 40, 3, 1, 0, 0, 0, 0, beams);
        return this;
    }

    /** Word k of channel i, counting products and then real and imaginary parts, is 10 i + k. */
    RpfitsWriter data(double utS, int beam, int band) {
        reals(1.25, -0.5, utS, 257 * beam, utS);
        out.putInt(0).putInt(1).putInt(band).putInt(1);
        reals(10);
        out.putInt(2);
        int words = band == 1 ? 2 : 6;
        reals(Fixtures.tabulate((band == 1 ? 5 : 8) * words, i -> 10 * (i / words) + i % words));
        return this;
    }

    RpfitsWriter cycle(double utS, int beams) {
        for (int band = 1; band <= 2; band++) {
            calibration(utS, beams, band, 1, 0);
            for (int beam = 1; beam <= beams; beam++) {
                data(utS, beam, band);
            }
        }
        return pad();
    }

    RpfitsWriter pad() {
        while (out.position() % 2560 != 0) {
            out.putInt(32_768);
        }
        return this;
    }

    byte[] bytes() {
        return Arrays.copyOf(out.array(), out.position());
    }
}
