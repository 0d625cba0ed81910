package jdish.internal.handle;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.ServiceLoader;
import jdish.internal.base.JdishException;

/** A file format that we read. Modules offer theirs through {@link ServiceLoader}. */
public interface Format {
    String name();

    /** Whether the file, which starts with these bytes, is in this format, damaged or not. */
    boolean recognises(Path file, byte[] head);

    /**
     * Reads a file that it recognises. A refusal need not name the file.
     *
     * @param name the file as the user gave it, for warnings and for finding the files that go with it
     */
    Dataset read(Path file, String name) throws IOException;

    /** As the other, for a format that leaves the user some choices. */
    default Dataset read(Path file, String name, Choices choices) throws IOException {
        if (!choices.equals(Choices.NONE)) {
            throw new JdishException("datacolumn, dut1 and iers are for a MeasurementSet, and this is " + name());
        }
        return read(file, name);
    }

    /** Which column has the spectra, and where UT1 - UTC comes from. */
    record Choices(Optional<String> dataColumn, OptionalDouble dut1S, Optional<String> iersFile) {
        public static final Choices NONE = new Choices(Optional.empty(), OptionalDouble.empty(), Optional.empty());
    }
}
