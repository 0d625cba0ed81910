package jdish.internal.table;

import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** A number that costs a reading of spectra, and so is worked out when it is first wanted. Safe on any thread. */
public final class Later {
    private volatile @Nullable DoubleSupplier recipe;
    private volatile double value;

    /** The recipe may run more than once, and must always give the same. */
    public Later(DoubleSupplier recipe) {
        this.recipe = recipe;
    }

    public Later(double value) {
        this.value = value;
    }

    public boolean isKnown() {
        return recipe == null;
    }

    public double get() {
        DoubleSupplier waiting = recipe;
        if (waiting != null) {
            learn(waiting.getAsDouble());
        }
        return value;
    }

    /** For whoever has come by what the recipe would give. */
    public void learn(double found) {
        value = found;
        recipe = null;
    }
}
