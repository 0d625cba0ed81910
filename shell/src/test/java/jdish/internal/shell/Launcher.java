package jdish.internal.shell;

import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import jdish.Fixtures;

/** Runs the real launcher in a folder that is also its home. */
record Launcher(String program, Path folder, Map<String, String> environment) {
    static final String SCRIPT = Fixtures.ROOT.resolve("scripts/jdish").toString();

    record Result(int status, String out, String err) {}

    Launcher(Path folder, Map<String, String> environment) {
        this(SCRIPT, folder, environment);
    }

    ProcessBuilder builder(List<String> command) {
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().keySet().removeAll(List.of("DISPLAY", "JAVA_TOOL_OPTIONS", "NO_COLOR"));
        builder.environment().put("HOME", folder.toString());
        builder.environment().putAll(environment);
        return builder;
    }

    Result pipe(String input, String... arguments) throws Exception {
        Path errors = Files.createTempFile("jdish", ".err");
        Process process = builder(Stream.concat(Stream.of(program), Arrays.stream(arguments))
                        .toList())
                .redirectError(errors.toFile())
                .start();
        try (OutputStream in = process.getOutputStream()) {
            in.write(input.getBytes(StandardCharsets.UTF_8));
        }
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        Result result = new Result(process.waitFor(), out, Files.readString(errors));
        Files.delete(errors);
        return result;
    }

    Result run(String... arguments) throws Exception {
        return pipe("", arguments);
    }

    Launcher with(String name, String value) {
        Map<String, String> more = new HashMap<>(environment);
        more.put(name, value);
        return new Launcher(program, folder, more);
    }
}
