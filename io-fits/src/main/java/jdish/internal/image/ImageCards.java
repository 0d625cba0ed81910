package jdish.internal.image;

import java.util.Map;
import jdish.internal.fits.HeaderWriter;
import jdish.internal.map.Cube;
import jdish.internal.map.CubeAxis;
import jdish.internal.map.SkyGrid;
import jdish.internal.sky.DirectionFrame;
import jdish.internal.sky.Doppler;
import jdish.internal.sky.Times;

/**
 * Writes the cards that place an image. The primary description has what the channels are even in. If the image's
 * velocities are not linear in that, VELTYPE names their convention and the alternate description V has them.
 *
 * @param letter ends each keyword; none for the primary description
 */
record ImageCards(HeaderWriter header, Cube cube, String letter) {
    /** What each kind of velocity is linear in, as the codes such as F2W name it (Greisen et al. 2006). */
    private static final Map<Doppler, String> BASIS =
            Map.of(Doppler.RADIO, "F", Doppler.OPTICAL, "W", Doppler.RELATIVISTIC, "V");

    static HeaderWriter described(HeaderWriter header, Cube cube) {
        CubeAxis axis = cube.axis();
        ImageCards primary = new ImageCards(header, cube, "");
        if (axis.isKnown()) {
            String type = axis.evenIn().map(ImageHeader.VELOCITY_TYPES::get).orElse("FREQ");
            primary.coordinates(type, axis.evenIn().isPresent() ? "m/s" : "Hz", axis.first(), axis.step());
        } else {
            primary.coordinates("CHANNEL", "", 0, 1);
        }
        if (!axis.isEvenInVelocity()) {
            header.add("VELTYPE", axis.doppler().name());
        }
        if (axis.hasVelocities() && !axis.isEvenInVelocity()) {
            String type = ImageHeader.VELOCITY_TYPES.get(axis.doppler()) + "-"
                    + BASIS.get(axis.evenIn().orElse(Doppler.RADIO)) + "2" + BASIS.get(axis.doppler());
            new ImageCards(header, cube, "V").coordinates(type, "m/s", axis.kmps(0) * 1e3, axis.firstSlopeMps());
        }
        Cube.Subject subject = cube.subject();
        if (Double.isFinite(subject.mjd())) {
            header.add("DATE-OBS", Times.iso(subject.mjd()))
                    .add("MJD-OBS", subject.mjd())
                    .add("TIMESYS", "UTC");
        }
        return header.add("OBJECT", subject.source())
                .add("TELESCOP", subject.telescope())
                .add("OBSGEO-X", subject.site().xM())
                .add("OBSGEO-Y", subject.site().yM())
                .add("OBSGEO-Z", subject.site().zM())
                .add("GRIDFUNC", subject.kernel());
    }

    private void coordinates(String type, String unit, double first, double step) {
        sky(cube.grid());
        axis(3, type, unit, first, step, 0);
        CubeAxis axis = cube.axis();
        if (axis.isKnown()) {
            header.add("SPECSYS" + letter, axis.frame().fitsName())
                    .add("RESTFRQ" + letter, axis.restHz() > 0 ? axis.restHz() : Double.NaN);
        }
        if (cube.subject().product().fitsCode() != 0) {
            axis(4, "STOKES", "", cube.subject().product().fitsCode(), 1, 0);
        }
    }

    private void sky(SkyGrid grid) {
        boolean galactic = grid.frame() == DirectionFrame.GALACTIC;
        double longitudeDeg = (Math.toDegrees(grid.centre().longitudeRad()) + 360) % 360;
        double latitudeDeg = Math.toDegrees(grid.centre().latitudeRad());
        side(1, (galactic ? "GLON-" : "RA---") + grid.projection(), longitudeDeg, grid.x());
        side(2, (galactic ? "GLAT-" : "DEC--") + grid.projection(), latitudeDeg, grid.y());
        header.add("LONPOLE" + letter, grid.projection().isZenithal() || latitudeDeg < 0 ? 180.0 : 0.0);
        if (!galactic) {
            header.add("RADESYS" + letter, grid.frame() == DirectionFrame.B1950 ? "FK4" : "FK5")
                    .add("EQUINOX" + letter, grid.frame() == DirectionFrame.B1950 ? 1950.0 : 2000.0);
        }
    }

    private void side(int number, String type, double valueDeg, SkyGrid.Side side) {
        axis(number, type, "deg", valueDeg, Math.toDegrees(side.stepRad()), side.reference());
    }

    private void axis(int number, String type, String unit, double value, double step, double pixel) {
        String end = number + letter;
        header.add("CTYPE" + end, type)
                .add("CUNIT" + end, unit)
                .add("CRVAL" + end, value)
                .add("CDELT" + end, step)
                .add("CRPIX" + end, pixel + 1);
    }
}
