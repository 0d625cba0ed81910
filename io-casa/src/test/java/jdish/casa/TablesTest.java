package jdish.casa;

import static jdish.Fixtures.refused;
import static jdish.Jdish.scantable;
import static jdish.Jdish.simulate;
import static jdish.casa.Casa.casatable;
import static jdish.options.FittingOptions.nchan;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import jdish.Fixtures;
import jdish.Sandbox;
import jdish.internal.base.UserFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class TablesTest {
    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    private List<String> tables() {
        return UserFiles.entries(sandbox.file("")).stream()
                .filter(path -> Files.exists(path.resolve("table.dat")))
                .map(path -> path.getFileName().toString())
                .toList();
    }

    private void unpack(String archive) throws IOException, InterruptedException {
        Fixtures.output(
                "tar",
                "xf",
                Fixtures.real("casa/" + archive),
                "-C",
                sandbox.file("").toString());
    }

    @Test
    void realSetsReadAsInCasacore() throws Exception {
        for (String archive :
                List.of("X5707.ms.tar.gz", "lwasv.ms.tar.gz", "mssel_test_small.ms.tgz", "simple.ms.tar.xz")) {
            unpack(archive);
        }
        Fixtures.output(
                "cp",
                "-r",
                "--no-preserve=mode",
                Fixtures.real("casa/simulated-raster.ms"),
                sandbox.file("").toString());
        assertThat(tables()).hasSize(5);
        int cells = Casacore.assertSameCells(sandbox.file(""), tables());
        assertThat(cells).isGreaterThan(200_000);
        refused(() -> scantable("simple.ms"), "simple.ms: ", "no autocorrelations");
        assertThat(sandbox.warnings()).isEmpty();
    }

    @Test
    void everyTypeAndStorageReadsAsInCasacore() throws Exception {
        Casacore.run(sandbox.file(""), "make_tables.py");
        assertThat(tables()).hasSize(36);
        int cells = Casacore.assertSameCells(sandbox.file(""), tables());
        assertThat(cells).isGreaterThan(40_000);

        for (String manager : List.of("StManAipsIO", "TiledCellStMan")) {
            CasaTable table = casatable("refused/" + manager);
            assertThat(table.numbers("plain")).containsExactly(4, 5);
            refused(() -> table.cell("odd", 0), "storage manager " + manager, "odd");
        }
        refused(() -> casatable("refused/RefTable"), "does not read a RefTable");
        refused(() -> casatable("refused/ConcatTable"), "does not read a ConcatTable");
        refused(() -> scantable("standard-big"), "neither a MeasurementSet nor a scantable", "casatable");
    }

    /** This set's table.dat counts no rows, and casacore takes 1058 from its lock file. */
    @Test
    void aStaleCountIsNotBelievedEvenWithoutTheLockFile() throws Exception {
        unpack("mssel_test_small.ms.tgz");
        Files.delete(sandbox.file("mssel_test_small.ms/table.lock"));
        CasaTable table = casatable(Path.of("mssel_test_small.ms"));
        assertThat(table.nrow()).isEqualTo(1058);
        assertThat(table.number("ANTENNA2", 1057)).isEqualTo(12);
    }

    @Test
    void mistakesAreNamed() {
        simulate(nchan(8)).save("a.ms", "MS2");
        CasaTable table = casatable("a.ms");
        assertThat(table.shape("FLOAT_DATA", 0)).containsExactly(8, 2);
        assertThat(table.summary().toString()).contains("16 rows", "FLOAT_DATA", "StandardStMan", "SYSCAL");
        refused(() -> table.cell("TIMES", 0), "a.ms: ", "did you mean TIME?");
        refused(() -> table.cell("TIME", 16), "no row 16");
        refused(() -> table.cell("TIME", -1), "no row -1");
        refused(() -> table.number("UVW", 0), "3 numbers");
        refused(() -> table.subtable("ANTENNA").numbers("NAME"), "NAME of ANTENNA", "numbers");
        refused(() -> table.subtable("ANTENA"), "did you mean ANTENNA?");
        refused(() -> table.keyword("MEASINFO.ref", "TIME"), "did you mean Ref?");
        refused(() -> casatable("absent"), "absent: no such");
        refused(() -> casatable("a.ms/table.dat"), "not a casacore table");
    }
}
