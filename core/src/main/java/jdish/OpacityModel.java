package jdish;

import java.util.List;
import jdish.internal.base.Words;
import jdish.internal.calibrate.Atmosphere;
import jdish.internal.handle.Facade;
import jdish.internal.handle.Inside;

/**
 * The opacity of clear air, from the weather on the ground, by Recommendation ITU-R P.676.
 *
 * @owner opacity_model
 * @subject The atmosphere
 */
public final class OpacityModel extends Facade<Atmosphere> {
    OpacityModel(Atmosphere atmosphere) {
        super(atmosphere);
    }

    /**
     * The opacity at a frequency, or at each of a list.
     *
     * @usage get_opacities(freq, [elevation=90])
     * @arg freq in Hz
     * @arg elevation in degrees
     * @example opacity_model(humidity=0.3).get_opacities(22.2e9)
     */
    public double getOpacities(double freq, double elevation) {
        return Inside.of(this).opacity(freq, Math.toRadians(elevation));
    }

    public double[] getOpacities(List<? extends Number> freq, double elevation) {
        return freq.stream()
                .mapToDouble(hertz -> getOpacities(hertz.doubleValue(), elevation))
                .toArray();
    }

    @Override
    public String toString() {
        Atmosphere air = Inside.of(this);
        return Words.format(
                "opacity model for %.1f K, %.0f Pa and %.0f%% humidity at %.0f m",
                air.temperatureK(), air.seaLevelPa(), 100 * air.humidity(), air.heightM());
    }
}
