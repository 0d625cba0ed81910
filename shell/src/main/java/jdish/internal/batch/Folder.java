package jdish.internal.batch;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import jdish.internal.base.JdishException;
import jdish.internal.base.UserFiles;

/**
 * The folder of a batch. It has results.csv and a folder for each input, and keeps its own records in .jdish:
 *
 * <ul>
 *   <li>inputs.csv has the folder and path of every input that it has been given;
 *   <li>script.jsh, startup.jsh, rc and name are what the last run was given, so that later edits cannot reach its
 *     tasks;
 *   <li>outcomes has a file for each input that has been run, and previous its folder from the run before.
 * </ul>
 */
record Folder(Path path) {
    static final String RESULTS = "results.csv";
    static final String LOG = "log.txt";

    private static final int LONGEST_NAME = 100;

    /** An input, and the name of its own folder. */
    record Item(String name, Path input) {}

    /** What every input is put through. */
    record Recipe(String name, String script, String startup, String rc) {
        /** Changes whenever results might. */
        String digest() {
            try {
                String all = String.join("\0", Version.text(), script, startup, rc);
                return HexFormat.of()
                        .formatHex(MessageDigest.getInstance("SHA-256").digest(all.getBytes(StandardCharsets.UTF_8)));
            } catch (NoSuchAlgorithmException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    Path own(String name) {
        return path.resolve(".jdish").resolve(name);
    }

    Path of(Item item) {
        return path.resolve(item.name);
    }

    boolean exists() {
        return Files.exists(own("inputs.csv"));
    }

    /** Makes the folder if need be, and keeps other runs out of it until the result is closed. */
    Closeable claim() throws IOException {
        if (!exists() && Files.exists(path.resolve(RESULTS))) {
            throw new JdishException(path + " has a " + RESULTS + " that no batch wrote; give another folder");
        } else if (Files.exists(path) && !Files.isDirectory(path)) {
            throw new JdishException(path + ": not a folder");
        }
        Files.createDirectories(own("outcomes"));
        Files.createDirectories(own("previous"));
        FileChannel lock = FileChannel.open(own("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (isTaken(lock)) {
            lock.close();
            throw new JdishException("another batch is running in " + path);
        }
        return lock;
    }

    private static boolean isTaken(FileChannel lock) {
        try {
            return lock.tryLock() == null;
        } catch (IOException noLocks) {
            // Some clusters' file systems have none.
            return false;
        }
    }

    void write(Recipe recipe) {
        Map.of("name", recipe.name, "script.jsh", recipe.script, "startup.jsh", recipe.startup, "rc", recipe.rc)
                .forEach((name, text) -> UserFiles.writeText(own(name).toString(), true, text));
    }

    Recipe recipe() {
        UnaryOperator<String> text = name -> UserFiles.readText(own(name).toString());
        return new Recipe(text.apply("name"), text.apply("script.jsh"), text.apply("startup.jsh"), text.apply("rc"));
    }

    List<Item> items() {
        return Records.read(own("inputs.csv")).stream()
                .map(cells -> {
                    if (cells.size() != 2 || !cells.get(0).equals(plain(cells.get(0)))) {
                        throw new JdishException(own("inputs.csv") + " is damaged; start the batch in a new folder");
                    }
                    return new Item(cells.get(0), Path.of(cells.get(1)));
                })
                .toList();
    }

    /** The items of these inputs, each once. An input keeps its folder from run to run, and takes none that exists. */
    List<Item> register(List<Path> inputs) {
        Map<Path, Item> items = new LinkedHashMap<>();
        items().forEach(item -> items.put(item.input, item));
        Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        taken.add(RESULTS);
        items.values().forEach(item -> taken.add(item.name));
        for (Path input : inputs) {
            if (!items.containsKey(input)) {
                String root = plain(String.valueOf(input.getFileName()));
                String name = root;
                for (int count = 2;
                        !taken.add(name) || Files.exists(path.resolve(name), LinkOption.NOFOLLOW_LINKS);
                        count++) {
                    name = root.substring(0, Math.min(root.length(), LONGEST_NAME - 10)) + "-" + count;
                }
                items.put(input, new Item(name, input));
            }
        }
        Records.write(
                own("inputs.csv"),
                items.values().stream()
                        .map(item -> List.of(item.name, item.input.toString()))
                        .toList());
        return inputs.stream().distinct().map(items::get).toList();
    }

    /** A name that is safe anywhere: in a shell, in a spreadsheet, and on any file system. */
    private static String plain(String name) {
        String safe = name.replaceAll("^[^A-Za-z0-9]|[^A-Za-z0-9._+-]", "_");
        return safe.isEmpty() ? "_" : safe.substring(0, Math.min(safe.length(), LONGEST_NAME));
    }

    Path outcomeFile(Item item) {
        return own("outcomes").resolve(item.name);
    }

    Optional<Outcome> outcome(Item item) {
        return Outcome.of(Records.read(outcomeFile(item)));
    }

    void record(Item item, Outcome outcome) {
        Records.write(outcomeFile(item), outcome.lines());
    }

    /** Gives an item an empty folder. What it held is kept until the run after this. */
    void renew(Item item) throws IOException {
        Path previous = own("previous").resolve(item.name);
        if (Files.exists(of(item), LinkOption.NOFOLLOW_LINKS)) {
            UserFiles.remove(previous);
            Files.move(of(item), previous);
        }
        Files.createDirectory(of(item));
    }
}
