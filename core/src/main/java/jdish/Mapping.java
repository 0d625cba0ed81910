package jdish;

import java.util.Arrays;
import java.util.List;
import jdish.internal.base.JdishException;
import jdish.internal.base.Words;
import jdish.internal.calibrate.Factors;
import jdish.internal.handle.Call;
import jdish.internal.handle.Numbers;
import jdish.internal.map.Beam;
import jdish.internal.map.Coverage;
import jdish.internal.map.Imaging;
import jdish.internal.map.SkyCalibration;
import jdish.internal.settings.Settings;
import jdish.internal.sky.DirectionFrame;
import jdish.internal.table.Row;
import jdish.internal.table.TextField;
import jdish.options.Option;

/**
 * Calibrating a map, and what it covers. sdimaging then grids it.
 *
 * @subject Maps
 */
interface Mapping extends Verbs.Group {
    /**
     * Calibrates a map, in a new scantable of its ons: Tsys x (on - off) / off, with the off and Tsys interpolated in
     * time.
     *
     * <p>Offs that were taken without a break are averaged. Tsys is a MeasurementSet's Tsys spectrum, interpolated in
     * frequency too, or else the offs' own. The modes that take offs from the map keep those rows.
     *
     * @usage sdcal(calmode='ps', spwmap=None, fraction=0.1, noff=None, interp='linear')
     * @example ta = otf.sdcal(calmode='otfraster', fraction=0.15)
     */
    default Scantable sdcal(Option... options) {
        Call call = Call.of("sdcal").accept("calmode spwmap fraction noff interp", options);
        SkyCalibration calibration = MapCalls.calibration(call);
        return Verbs.derive(this, call, table -> calibration.of(table, Settings.storage()));
    }

    /**
     * Multiplies the spectra and Tsys by a factor for each IF or antenna: for non-linearity, Jy/K or an efficiency.
     *
     * @usage scale_by(factors, by='if', divide=False, unit=None, insitu=rc)
     * @arg factors a list, or the name of a text table. Its first line names the columns: FACTOR, and any of ANTENNA,
     *     IF, BEAM and POL. An antenna is a name or a number, and * is any
     * @arg unit the unit afterwards, 'K' or 'Jy'
     * @example otf.sdcal().scale_by([41.5], unit='Jy')
     */
    default Scantable scaleBy(List<? extends Number> factors, Option... options) {
        Call call = Call.of("scaleBy", List.copyOf(factors)).accept("by divide unit insitu", options);
        List<Factors.Key> keys = Words.split(call.text("by", "if")).stream()
                .map(word -> Words.parse(Factors.Key.class, "by", word))
                .toList();
        return MapCalls.scaled(this, call, table -> Factors.listed(table, Numbers.reals(factors, "factors"), keys));
    }

    default Scantable scaleBy(double[] factors, Option... options) {
        return scaleBy(Arrays.stream(factors).boxed().toList(), options);
    }

    default Scantable scaleBy(String factors, Option... options) {
        Call call = Call.of("scaleBy", Verbs.absolute(factors)).accept("divide unit insitu", options);
        return MapCalls.scaled(this, call, table -> Factors.tabulated(table, factors));
    }

    /**
     * How finely the source is sampled, and over what area.
     *
     * @usage sampling(ephemsrcname=None)
     * @example otf.sampling().width()
     */
    default Sampling sampling(Option... options) {
        boolean followsSun = MapCalls.followsSun(Call.of("sampling").accept("ephemsrcname", options));
        DirectionFrame frame = Verbs.state(this).axes().directionFrame();
        return new Sampling(
                Coverage.of(Imaging.onSource(Verbs.rows(this)).rows().toList(), frame, followsSun), frame);
    }

    /**
     * The width of the dish's beam at half power, in arcsec, at the middle of the first row's band.
     *
     * <p>It is 1.137 wavelengths over the diameter for the usual taper. An image's get_beam gives the beam after
     * gridding.
     *
     * @usage theoretical_beam(d=None, taper=10, blockage=None)
     * @arg d the diameter in metres; by default the telescope's
     * @example otf.theoretical_beam()
     */
    default double theoreticalBeam(Option... options) {
        Call call = Call.of("theoreticalBeam").accept("d taper blockage", options);
        Row row = Verbs.rows(this).row(0);
        double diameterM = call.number("d", Coverage.diameterM(row));
        if (Double.isNaN(diameterM)) {
            throw new JdishException(
                    "the diameter of '" + row.get(TextField.TELESCOPE) + "' is not known; give d in metres");
        }
        return Beam.ofDishArcsec(
                row.centreHz(), diameterM, call.number("taper", 10), call.number("blockage", Coverage.blockageM(row)));
    }
}
