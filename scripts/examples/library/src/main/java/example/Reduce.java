package example;

import static jdish.Jdish.scantable;
import static jdish.options.ReducingOptions.weight;

import jdish.Scantable;

/** Reduces a position-switched file, and prints the height of its line. */
public final class Reduce {
    private Reduce() {}

    public static void main(String[] args) {
        Scantable mean =
                scantable(args[0]).autoQuotient().averageTime(weight("tintsys")).averagePol();
        System.out.println("peak " + mean.stats("max")[0] + " " + mean.getFluxUnit());
    }
}
