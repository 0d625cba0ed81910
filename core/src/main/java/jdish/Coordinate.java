package jdish;

import java.util.List;
import jdish.internal.base.Words;
import jdish.internal.table.Axis;
import jdish.internal.table.AxisState;
import jdish.internal.table.AxisUnit;
import jdish.internal.table.Row;

/**
 * One row's spectral axis, in the frame and Doppler convention that its scantable had. Pixels count from 0.
 *
 * @owner coordinate
 * @subject Coordinates
 */
public final class Coordinate {
    private final AxisState state;
    private final Row row;

    Coordinate(AxisState state, Row row) {
        this.state = state;
        this.row = row;
    }

    /**
     * The frequency of a pixel.
     *
     * @usage to_frequency(pixel, [unit='Hz'])
     * @example q.get_coordinate(0).to_frequency(512, 'MHz')
     */
    public double toFrequency(double pixel, String unit) {
        return axis().hertz(pixel) / AxisUnit.hertzIn(unit);
    }

    /**
     * The velocity of a pixel.
     *
     * @usage to_velocity(pixel, [unit='km/s'])
     * @example q.get_coordinate(0).to_velocity(512)
     */
    public double toVelocity(double pixel, String unit) {
        AxisUnit speed = Words.find(AxisUnit.class, unit)
                .filter(AxisUnit::isVelocity)
                .orElseThrow(() -> Words.unknown("unit", unit, List.of("km/s", "m/s")));
        return state.with(speed).abscissa(row).at(pixel);
    }

    /**
     * The pixel at a frequency in Hz.
     *
     * @usage to_pixel(frequency)
     * @example q.get_coordinate(0).to_pixel(86.243e9)
     */
    public double toPixel(double frequency) {
        return axis().channel(frequency);
    }

    /**
     * The pixel whose frequency is the reference value.
     *
     * @usage get_reference_pixel()
     * @example q.get_coordinate(0).get_reference_pixel()
     */
    public double getReferencePixel() {
        return axis().referenceChannel();
    }

    /**
     * The frequency of the reference pixel, in Hz.
     *
     * @usage get_reference_value()
     * @example q.get_coordinate(0).get_reference_value()
     */
    public double getReferenceValue() {
        return axis().referenceHz();
    }

    /**
     * The step from one pixel to the next, in Hz.
     *
     * @usage get_increment()
     * @example q.get_coordinate(0).get_increment()
     */
    public double getIncrement() {
        return axis().stepHz();
    }

    private Axis axis() {
        return row.axis(state.frame());
    }

    @Override
    public String toString() {
        return state.frame() + ": " + Words.number(getReferenceValue(), 14) + " Hz at pixel " + getReferencePixel()
                + ", in steps of " + Words.number(getIncrement(), 10) + " Hz";
    }
}
