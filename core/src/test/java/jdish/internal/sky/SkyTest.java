package jdish.internal.sky;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import jdish.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SkyTest {
    private static final double ARCSEC = Math.toRadians(1 / 3600.0);

    static Stream<String> casacore() throws IOException {
        return Files.readAllLines(Path.of(Fixtures.real("frames/casacore.csv"))).stream()
                .filter(line -> !line.startsWith("#") && !line.startsWith("site"));
    }

    @Test
    void framesAndAnglesAgreeWithCasacore() throws IOException {
        List<RestFrame> frames = List.of(
                RestFrame.GEO,
                RestFrame.BARY,
                RestFrame.LSRK,
                RestFrame.LSRD,
                RestFrame.GALACTO,
                RestFrame.LGROUP,
                RestFrame.CMB);
        assertThat(casacore()).hasSize(60).allSatisfy(line -> {
            double[] v = Arrays.stream(line.split(","))
                    .skip(1)
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            Pointing pointing = new Pointing(Site.geodetic(v[0], v[1], v[2]), v[3], Direction.ofDegrees(v[4], v[5]));
            Pointing.Horizon seen = pointing.horizon();
            assertThat(new Direction(seen.azimuthRad(), seen.elevationRad())
                            .separationRad(Direction.ofDegrees(v[6], v[7])))
                    .isLessThan(2 * ARCSEC);
            assertThat(DirectionFrame.GALACTIC
                            .fromJ2000(pointing.j2000())
                            .separationRad(Direction.ofDegrees(v[8], v[9])))
                    .isLessThan(2 * ARCSEC);
            for (int i = 0; i < frames.size(); i++) {
                assertThat((1e9 * RestFrame.TOPO.factorTo(frames.get(i), pointing) / v[10 + i] - 1) * Doppler.LIGHT_MPS)
                        .as("%s in m/s", frames.get(i))
                        .isCloseTo(0, within(0.5));
            }
        });
    }

    /**
     * The row is Hobart's first in its sample file, and the expected value is from ERFA's atco13 with no refraction.
     */
    @Test
    void elevationIsAboveTheGeodeticHorizon() {
        Pointing pointing = new Pointing(
                Observatory.HOBART.site(),
                Times.parseMjd("2008-10-07T22:35:10"),
                new Direction(1.610364395, 0.378431985));
        assertThat(pointing.horizon().elevationRad()).isCloseTo(0.18112424, within(2 * ARCSEC));
    }

    @Test
    void galacticPoleIsAtItsDefiningPlaceInB1950() {
        Direction pole = DirectionFrame.B1950.fromJ2000(DirectionFrame.GALACTIC.toJ2000(Direction.ofDegrees(0, 90)));
        assertThat(pole.separationRad(Direction.ofDegrees(192.25, 27.4))).isLessThan(ARCSEC);
    }

    @Test
    void horizonRoundTripsAndTheParallacticAngleIsZeroOnTheMeridian() {
        Site site = Observatory.GREEN_BANK.site();
        Pointing.Horizon seen =
                new Pointing(site, 60_000.3, Pointing.fromHorizon(site, 60_000.3, Math.PI, 0.7)).horizon();
        assertThat(new double[] {seen.azimuthRad(), seen.elevationRad(), seen.parallacticRad()})
                .containsExactly(new double[] {Math.PI, 0.7, 0}, within(1e-7));
    }

    @Test
    void dopplerConventionsAtHalfTheRestFrequency() {
        assertThat(Arrays.stream(Doppler.values())
                        .mapToDouble(doppler -> doppler.velocityMps(1, 2) / Doppler.LIGHT_MPS)
                        .toArray())
                .containsExactly(new double[] {0.5, 1, 0.6}, within(1e-15));
        assertThat(Doppler.values())
                .allSatisfy(doppler -> assertThat(doppler.hertz(doppler.velocityMps(1.1e9, 1.42e9), 1.42e9))
                        .isCloseTo(1.1e9, within(1e-3)));
    }

    @ParameterizedTest
    @CsvSource({"2000-01-01T12:00:00,51544.5", "2000/01/01/12:00,51544.5", "17/11/58,36524", "1858-11-17,0"})
    void datesInEveryForm(String text, double mjd) {
        assertThat(Times.parseMjd(text)).isEqualTo(mjd);
    }
}
