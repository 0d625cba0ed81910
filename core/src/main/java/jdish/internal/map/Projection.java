package jdish.internal.map;

import java.util.List;
import jdish.internal.base.Words;
import jdish.internal.sky.Offsets;

/** Ways to flatten the sky about a centre (Calabretta and Greisen 2002, A&amp;A 395, 1077). */
public enum Projection implements Words.Spelled {
    SIN,
    TAN,
    CAR,
    SFL;

    @Override
    public List<String> spellings() {
        return List.of(name());
    }

    /** Whether the centre is the pole of the projection, and not a point on its equator. */
    public boolean isZenithal() {
        return this == SIN || this == TAN;
    }

    /** East and north on the plane, in radians, from the cosines of {@link Offsets}; NaN beyond the horizon. */
    double[] plane(double[] cosines) {
        double towards = cosines[0];
        if (isZenithal()) {
            double scale = towards <= 0 ? Double.NaN : this == SIN ? 1 : 1 / towards;
            return new double[] {cosines[1] * scale, cosines[2] * scale};
        }
        double across = Math.hypot(towards, cosines[1]);
        return new double[] {
            Math.atan2(cosines[1], towards) * (this == SFL ? across : 1), Math.atan2(cosines[2], across)
        };
    }

    double[] cosines(double eastRad, double northRad) {
        if (isZenithal()) {
            return new double[] {
                this == TAN ? 1 : Math.sqrt(1 - eastRad * eastRad - northRad * northRad), eastRad, northRad
            };
        }
        double across = Math.cos(northRad);
        double longitude = this == SFL ? eastRad / across : eastRad;
        return new double[] {across * Math.cos(longitude), across * Math.sin(longitude), Math.sin(northRad)};
    }
}
