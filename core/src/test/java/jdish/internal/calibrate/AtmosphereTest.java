package jdish.internal.calibrate;

import static jdish.Fixtures.refused;
import static jdish.Jdish.opacityModel;
import static jdish.options.ReducingOptions.humidity;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import jdish.OpacityModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AtmosphereTest {
    /** The ITU's validation examples for P.676, as ITU-Rpy's tests quote them: oxygen, then water vapour. */
    @ParameterizedTest
    @CsvSource({
        "12,0.00869826,0.00953539",
        "20,0.01188355,0.09704730",
        "60,14.62347480,0.15484184",
        "90,0.03886971,0.34197339",
        "130,0.04150908,0.75184470"
    })
    void attenuationMatchesTheRecommendation(double ghz, double oxygen, double water) {
        assertThat(Atmosphere.decibelsPerKm(ghz, 1013.25, 7.5 * 288.15 / 216.7, 288.15))
                .isCloseTo(oxygen + water, within(1e-5));
    }

    @Test
    void opacityFollowsTheAirmassAndTheHumidity() {
        OpacityModel air = opacityModel();
        assertThat(air.getOpacities(22.2e9, 30) / air.getOpacities(22.2e9, 90)).isCloseTo(2, within(0.01));
        assertThat(opacityModel(humidity(0)).getOpacities(22.2e9, 90)).isLessThan(air.getOpacities(22.2e9, 90) / 4);
        refused(() -> opacityModel(humidity(50)), "fraction");
    }
}
