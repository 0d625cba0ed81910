package jdish.internal.calibrate;

import java.util.List;
import java.util.OptionalDouble;
import jdish.internal.base.JdishException;
import jdish.internal.base.Words;
import jdish.internal.table.Table;
import jdish.internal.table.TextField;

/** The scales of calibrated Green Bank spectra, as GBTIDL defines them. */
public enum Scale implements Words.Spelled {
    TA("Ta", "K"),
    TA_STAR("Ta*", "Ta*"),
    JANSKY("Jy", "Jy");

    /** The part of the power that is not lost to rear spillover, blockage and ohmic loss. */
    private static final double FORWARD_EFFICIENCY = 0.99;

    private static final double PERFECT_K_PER_JY = 2.85;

    private final String word;
    private final String unit;

    Scale(String word, String unit) {
        this.word = word;
        this.unit = unit;
    }

    @Override
    public List<String> spellings() {
        return List.of(word, unit);
    }

    public String unit() {
        return unit;
    }

    /** Takes a table of antenna temperatures to this scale. */
    public Table from(Table antennaK, OptionalDouble zenithTau, OptionalDouble apertureEfficiency) {
        if (this == TA) {
            if (zenithTau.isPresent() || apertureEfficiency.isPresent()) {
                throw new JdishException("the Ta scale uses neither tau nor ap_eff; give units='Ta*' or 'Jy'");
            }
            return antennaK.with(TextField.FLUX_UNIT, unit);
        }
        double tau = zenithTau.orElseThrow(
                () -> new JdishException("the " + word + " scale needs the zenith opacity; give tau"));
        double eta = this == TA_STAR ? 1 : apertureEfficiency.orElse(Double.NaN);
        if (!(eta > 0 && eta <= 1)) {
            throw new JdishException("the Jy scale needs the aperture efficiency; give ap_eff, over 0 and at most 1");
        }
        double gain = FORWARD_EFFICIENCY * (this == TA_STAR ? 1 : PERFECT_K_PER_JY * eta);
        return Corrections.scale(antennaK, row -> Corrections.atmosphericLoss(row, tau) / gain)
                .with(TextField.FLUX_UNIT, unit);
    }
}
