package jdish.internal.shell;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import jdish.internal.base.UserFiles;
import jdish.internal.engine.ScriptCache;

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
            mean = mean.nrow()
            """;

    private Rehearsal() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createTempDirectory("jdish");
        System.setProperty(ScriptCache.FOLDER, folder.toString());
        try {
            Path script = Files.writeString(folder.resolve("rehearsal.jsh"), SCRIPT);
            // Compiled, and then from the cache.
            for (int i = 0; i < 2; i++) {
                Main.run(new String[] {
                    "--norc", script.toString(), folder.resolve("s.sdfits").toString()
                });
            }
            Main.run(new String[] {"--norc", "-e", "1"});
            Prompt.rehearse();
        } finally {
            UserFiles.remove(folder);
        }
    }
}
