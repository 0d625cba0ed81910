package jdish.internal.table;

import jdish.internal.base.JdishException;
import jdish.internal.base.Words;
import jdish.internal.sky.DirectionFrame;
import jdish.internal.sky.Doppler;
import jdish.internal.sky.RestFrame;

/** How the user has asked to see axes and positions. It never alters the data. */
public record AxisState(AxisUnit unit, RestFrame frame, Doppler doppler, DirectionFrame directionFrame) {
    public static AxisState channelsIn(RestFrame frame) {
        return new AxisState(AxisUnit.CHANNEL, frame, Doppler.RADIO, DirectionFrame.J2000);
    }

    public AxisState with(AxisUnit next) {
        return new AxisState(next, frame, doppler, directionFrame);
    }

    public AxisState with(RestFrame next) {
        return new AxisState(unit, next, doppler, directionFrame);
    }

    public AxisState with(Doppler next) {
        return new AxisState(unit, frame, next, directionFrame);
    }

    public AxisState with(DirectionFrame next) {
        return new AxisState(unit, frame, doppler, next);
    }

    public String label() {
        if (unit == AxisUnit.CHANNEL) {
            return "Channel";
        }
        String quantity = unit.isVelocity() ? Words.lower(doppler.name()) + " velocity" : "frequency";
        return frame + " " + quantity + " (" + unit.symbol() + ")";
    }

    /** A row's axis as this state shows it. */
    public Abscissa abscissa(Row row) {
        double restHz = row.get(RealField.REST_HZ);
        if (unit.isVelocity() && !(restHz > 0)) {
            throw new JdishException("IF " + row.get(IntField.IF)
                    + " has no rest frequency, so it has no velocities; give one with set_restfreqs");
        }
        if (unit != AxisUnit.CHANNEL && !Double.isFinite(row.axis().channel(0))) {
            throw new JdishException(row + " has no frequency axis; use set_unit('channel')");
        }
        return new Abscissa(this, unit == AxisUnit.CHANNEL ? row.axis() : row.axis(frame), restHz, row.channels());
    }
}
