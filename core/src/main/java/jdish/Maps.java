package jdish;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import jdish.internal.base.Inputs;
import jdish.internal.base.JdishException;
import jdish.internal.base.Words;
import jdish.internal.handle.Call;
import jdish.internal.handle.Handle;
import jdish.internal.handle.ImageFiles;
import jdish.internal.handle.State;
import jdish.internal.settings.Settings;
import jdish.internal.simulate.MapObservation;
import jdish.internal.sky.Angles;
import jdish.internal.sky.DirectionFrame;
import jdish.internal.sky.RestFrame;
import jdish.internal.table.AxisState;
import jdish.internal.table.Product;
import jdish.options.Option;

/**
 * Images and cubes, from spectra or from files.
 *
 * @subject Making images
 */
public final class Maps {
    private Maps() {}

    /**
     * Grids the selected spectra on the source into an image or cube. With no options it chooses a centre, cell and
     * size.
     *
     * <p>Each pixel is the mean of the spectra near it, weighted by the kernel and by their own weights. The cube has
     * the first spectrum's channels, unless nchan, start or width is given; nchan=1 alone averages the band.
     *
     * @usage sdimaging(*tables, imsize=None, cell=None, phasecenter=None, coords=None, projection='SIN',
     *     gridfunction='BOX', convsupport=3, gwidth=None, jwidth=1.55, truncate=None, stokes='I', nchan=None,
     *     start=None, width=None, mode=None, outframe=None, veltype=None, restfreq=None, weight=None, minweight=0.1,
     *     ephemsrcname=None, beam=None, brightnessunit=None)
     * @arg tables calibrated scantables, singly or in a list
     * @arg coords 'J2000', 'B1950' or 'GALACTIC'; by default that of phasecenter, or else the scantable's
     * @arg stokes 'I', which is the mean of the two feeds, or one product such as 'XX', 'YY', 'RR' or 'LL'
     * @arg nchan how many channels
     * @arg start the first: a channel of the data, or its centre with a unit, such as 1400km/s or 114.6GHz in quotes
     * @arg width the step: so many channels of the data, or text with a unit. It may be negative
     * @arg mode 'channel', 'frequency' or 'velocity'; by default as the units of start and width say
     * @arg restfreq in Hz, or text with a unit; by default the data's
     * @arg weight 'none', 'tint', 'tsys', 'tintsys' or 'var'; by default tintsys, as far as the data allow
     * @arg beam the dish's beam before gridding, in arcsec or with a unit; by default the theoretical one
     * @example cube = sdimaging(otf.sdcal(), gridfunction='SF', convsupport=6, cell='6arcsec')
     */
    public static Image sdimaging(List<Scantable> tables, Option... options) {
        List<State> states = tables.stream().map(Verbs::state).toList();
        Call call = Call.of("sdimaging", states)
                .accept(
                        "imsize cell phasecenter coords projection gridfunction convsupport gwidth jwidth "
                                + "truncate stokes nchan "
                                + "start width mode outframe veltype restfreq weight minweight ephemsrcname "
                                + "beam brightnessunit",
                        options);
        if (tables.isEmpty()) {
            throw new JdishException("the list of scantables is empty");
        }
        return new Image(
                MapCalls.imaging(call, states.get(0))
                        .of(states.stream().map(State::rows).toList(), Settings.storage()),
                call);
    }

    public static Image sdimaging(Scantable table, Option... options) {
        return sdimaging(List.of(table), options);
    }

    public static Image sdimaging(Scantable first, Scantable second, Scantable... more) {
        return sdimaging(Combining.list(first, second, more));
    }

    /**
     * Reads a FITS image or cube. It must have north up, in the projection SIN, TAN, CAR, SFL or GLS.
     *
     * @usage readimage(filename, extension=None, stokes=None, restfreq=None)
     * @arg filename the file
     * @arg stokes which polarisation, if it has several; by default the first
     * @arg restfreq in Hz, or text with a unit, in place of the header's
     * @example cube.save('read.fits')
     * @example readimage('read.fits')
     */
    public static Image readimage(String filename, Option... options) {
        Call call = Call.of("readimage", Verbs.absolute(filename)).accept("extension stokes restfreq", options);
        Optional<Product> stokes = call.text("stokes").map(word -> Words.parse(Product.class, "stokes", word));
        OptionalDouble restHz = MapCalls.restHz(call);
        return new Image(
                Inputs.read(
                        filename,
                        file -> ImageFiles.get()
                                .read(file, call.text("extension"), stokes, restHz, Settings.storage())),
                call);
    }

    /**
     * A simulated on-the-fly map from an ALMA dish in CO 1-0, before calibration. The same arguments give the same
     * data.
     *
     * <p>Samples are a third of the beam apart, the band is 500 km/s wide about 1575 km/s, and Tsys is 100 K.
     *
     * @usage simulate_map(source='point', peak=None, size=None, nchan=None, noise=0.01, phasecenter=None, seed=1)
     * @arg source 'point', a rotating 'galaxy', or the moving 'sun'
     * @arg peak the antenna temperature in K; by default 2, and 5000 for the Sun
     * @arg size the samples along a side; by default 31, and 141 for the Sun
     * @arg nchan by default 100, and 1 for the Sun
     * @arg noise of each channel, in K
     * @arg phasecenter where the source is; by default where M100 is
     * @arg seed for the noise
     * @example otf = simulate_map('galaxy')
     */
    public static Scantable simulateMap(Option... options) {
        Call call = Call.of("simulateMap").accept("source peak size nchan noise phasecenter seed", options);
        MapObservation.Target target = call.choice("source", MapObservation.Target.POINT);
        boolean sun = target == MapObservation.Target.SUN;
        MapObservation observation = new MapObservation(
                target,
                Angles.position(call.text("phasecenter", "12h22m54.9 +15d49m15"), "phasecenter")
                        .in(DirectionFrame.J2000),
                call.number("peak", sun ? 5000 : 2),
                call.integer("size", sun ? 141 : 31),
                call.integer("nchan", sun ? 1 : 100),
                call.number("noise", 0.01),
                call.integer("seed", 1));
        return new Scantable(Handle.create(call, observation.table(), AxisState.channelsIn(RestFrame.LSRK)));
    }
}
