package jdish;

import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Seeded values, rich in the awkward ones. */
public final class Dice {
    private final Random random = new Random(Long.getLong("jdish.seed", 16));

    public int below(int bound) {
        return random.nextInt(bound);
    }

    @SafeVarargs
    public final <T> T oneOf(T... choices) {
        return choices[below(choices.length)];
    }

    /** One of these characters once in so many times, and otherwise nothing. */
    public String maybe(int times, String characters) {
        int[] all = characters.codePoints().toArray();
        return below(times) == 0 ? Character.toString(all[below(all.length)]) : "";
    }

    public String text(int longest, String characters) {
        return Stream.generate(() -> maybe(1, characters))
                .limit(below(longest + 1))
                .collect(Collectors.joining());
    }

    public double special() {
        return oneOf(Double.NaN, Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, 0.0, -0.0, 1.0, -1.0);
    }

    public double real() {
        return switch (below(8)) {
            case 0 -> special();
            case 1 -> Double.longBitsToDouble(random.nextLong());
            case 2 -> (below(2001) - 1000) / 8.0;
            case 3 -> (below(20001) - 10000) / 1000.0;
            case 4 -> Double.parseDouble(oneOf("1", "9.5", "9.9999995", "-2.5") + "e" + (below(44) - 22));
            default -> random.nextGaussian() * Math.pow(10, below(16) - 6);
        };
    }

    public long whole() {
        return below(2) == 0 ? below(21) - 10 : random.nextLong() >> below(64);
    }

    /** Often empty, tied or with NaN, and mostly positive so that a relative tolerance suits their sum. */
    public double[] reals() {
        int rarity = oneOf(1, 4, 1000, 1000);
        boolean isTied = random.nextBoolean();
        return DoubleStream.generate(
                        () -> below(rarity) == 0 ? special() : isTied ? below(5) - 2 : 100 * random.nextDouble() - 1)
                .limit(below(oneOf(3, 10, 200)))
                .toArray();
    }

    public int[] wholes() {
        return random.ints(below(12), -9, 10).toArray();
    }
}
