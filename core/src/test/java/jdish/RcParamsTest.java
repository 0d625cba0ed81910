package jdish;

import static jdish.Fixtures.refused;
import static jdish.Utilities.rc;
import static jdish.Utilities.rcParams;
import static jdish.Utilities.toggleVerbose;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import jdish.internal.settings.Setting;
import jdish.internal.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class RcParamsTest {
    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    private final Map<String, Object> params = rcParams();

    @Test
    void valuesAreLiveAndOfTheKeysKind() {
        rc("insitu", false);
        assertThat(List.of(params.get("insitu"), params.get("scantable.undo"), params.get("scantable.freqframe")))
                .containsExactly(false, 256, "LSRK");
        assertThat(params.put("verbose", 0)).isEqualTo(true);
        assertThat(Settings.isOn(Setting.VERBOSE)).isFalse();
        toggleVerbose();
        assertThat(params.get("verbose")).isEqualTo(true);
        params.put("scantable.undo", 64.0);
        params.put("plotter.colours", List.of("red", "blue"));
        params.put("plotter.stacking", 'i');
        assertThat(new HashMap<>(params))
                .hasSize(Setting.values().length)
                .containsAllEntriesOf(
                        Map.of("scantable.undo", 64, "plotter.colours", "red blue", "plotter.stacking", "if"));
    }

    @Test
    void asapsOwnDefaultsAreAccepted() {
        params.putAll(Map.of(
                "plotter.panelling", "s",
                "plotter.decimate", false,
                "plotter.xaxisformatting", "mpl",
                "scantable.save", "ASAP",
                "scantable.storage", "disk",
                "scantable.reference", ".*(e|w|_R)$"));
        assertThat(params.get("plotter.axesformatting")).isEqualTo("mpl");
        assertThat(params.get("scantable.reference")).isEqualTo(".*(e|w|_R)$");
    }

    @Test
    void slipsAreRefusedAndChangeNothing() {
        Map<String, Object> before = new HashMap<>(params);
        refused(() -> params.get("verbos").toString(), "did you mean verbose");
        refused(() -> params.put("plotter.gang", 0), "did you mean plotter.ganged");
        refused(() -> params.put("insitu", 2), "True or False");
        refused(() -> params.put("insitu", null), "needs a value");
        refused(() -> params.put("scantable.undo", 1.5), "whole number");
        refused(() -> params.putAll(Map.of("insitu", 0, "scantable.freqframe", "LSR K")), "Choose from");
        refused(() -> params.remove("insitu"), "rcdefaults");
        assertThat(new HashMap<>(params)).isEqualTo(before);
        assertThat(List.of(params.containsKey("verbos"), params.getOrDefault("verbos", 7)))
                .containsExactly(false, 7);
    }
}
