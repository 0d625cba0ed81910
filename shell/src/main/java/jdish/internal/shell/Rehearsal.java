package jdish.internal.shell;

import static jdish.options.FittingOptions.nchan;
import static jdish.options.FittingOptions.telescope;
import static jdish.options.ReducingOptions.mode;
import static jdish.options.SelectingOptions.cycles;
import static jdish.options.SelectingOptions.scans;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import jdish.Jdish;
import jdish.Scantable;
import jdish.internal.base.UserFiles;
import jdish.internal.engine.ScriptCache;
import jdish.internal.handle.Call;
import jdish.internal.handle.Inside;
import jdish.internal.table.CarriedField;
import jdish.internal.table.Column;
import jdish.internal.table.IntField;
import jdish.internal.table.TextField;

/** Goes once through the common paths, so that the launcher can archive the classes that they load. */
public final class Rehearsal {
    private static final String SCRIPT = """
            s = simulate(nchan=64)
            s.save(args[0], 'SDFITS', overwrite=True)
            q = scantable(args[0], average=True).auto_quotient()
            q.summary()
            q.set_unit('km/s')
            q.poly_baseline(q.create_mask([-60, -10], [30, 80]), order=1)
            var mean = q.averageTime(weight("tintsys")).averagePol() * 2;
            f = fitter().set_scan(mean).set_function(gauss=1).fit()
            double peak(Scantable t) { return t.stats('max')[0] }
            for (var i : range(2)) { print('peak', peak(mean), f.get_parameters()[i]) }
            y = q.get_spectrum(0); found = []; named = {'n': len(y)}
            for (var i : range(2)) { if (i + 1 > 1) found.append(max(y[y > 0] * 2) + y[-i]) }
            print '%.2f' % found[0], f'{named["n"] ** 2}', 'a,b'.split(',')[0] == 'a'
            mean = mean.nrow()
            ps = scantable(args[1]).getps()
            ps.poly_baseline(order=3)
            print(ps.average_time(weight='tintsys').stats('rms', ps.create_mask([0, 99])))
            """;

    private Rehearsal() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createTempDirectory("jdish");
        System.setProperty(ScriptCache.FOLDER, folder.toString());
        try {
            Path script = Files.writeString(folder.resolve("rehearsal.jsh"), SCRIPT);
            Path raw = folder.resolve("raw.sdfits");
            greenBankPair().save(raw.toString(), "SDFITS");
            // Compiled, and then from the cache.
            for (int i = 0; i < 2; i++) {
                Main.run(new String[] {
                    "--norc", script.toString(), folder.resolve("s.sdfits").toString(), raw.toString()
                });
            }
            Main.run(new String[] {"--norc", "-e", "1"});
            Prompt.rehearse();
        } finally {
            UserFiles.remove(folder);
        }
    }

    /** An on and an off, of two integrations each with the noise diode off and on. */
    private static Scantable greenBankPair() {
        Scantable plain = Jdish.simulate(mode("on"), telescope("GBT"), scans(2), cycles(4), nchan(1 << 14));
        Inside.of(plain)
                .changeInPlace(
                        Call.of("rehearse"),
                        table -> table.withInts(IntField.DIODE, row -> row.get(IntField.CYCLE) % 2)
                                .edit((row, spectrum) -> spectrum.scale(1 + row.get(IntField.DIODE)))
                                .withInts(IntField.CYCLE, row -> row.get(IntField.CYCLE) / 2)
                                .with(TextField.OBSERVING_MODE, "OnOff")
                                .withColumn(CarriedField.named("VELDEF"), new Column.Texts(new String[] {"RADI-OBS"}))
                                .withColumn(CarriedField.named("TCAL"), new Column.Reals(new double[] {1}))
                                .withColumn(
                                        CarriedField.named("PROCSEQN"),
                                        table.column(IntField.SCAN)
                                                .toInts(row ->
                                                        1 + table.row(row).scan())));
        return plain;
    }
}
