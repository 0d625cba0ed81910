package jdish.internal.settings;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.base.TextTable;
import jdish.internal.base.UserFiles;
import jdish.internal.base.Words;
import jdish.internal.sky.RestFrame;
import jdish.internal.table.Storage;

/** The present values of the rc keys. */
public final class Settings {
    private static final Map<Setting, String> CHANGED = new ConcurrentHashMap<>();

    private Settings() {}

    public static String text(Setting setting) {
        return CHANGED.getOrDefault(setting, setting.initial());
    }

    static Object value(Setting setting) {
        return setting.typed(text(setting));
    }

    public static boolean isOn(Setting setting) {
        return text(setting).equals("True");
    }

    public static Storage storage() {
        return Words.parse(Storage.class, "storage", text(Setting.STORAGE));
    }

    public static RestFrame frame() {
        return RestFrame.valueOf(text(Setting.FRAME));
    }

    /** Sets all the keys, or none if any is wrong. */
    public static void set(Map<String, String> values) {
        Map<Setting, String> checked = new EnumMap<>(Setting.class);
        values.forEach((key, value) ->
                checked.put(Setting.named(key), Setting.named(key).checked(value.strip())));
        CHANGED.putAll(checked);
    }

    public static void reset() {
        CHANGED.clear();
    }

    /** Reads a file of {@code key : value} lines. A wrong line is passed over with a warning. */
    public static void load(String file) {
        List<String> lines = UserFiles.readText(file).lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            // A # starts a comment, unless it starts a colour such as #00aa00.
            String line = lines.get(i)
                    .replaceFirst("^\\s*#.*|#(?!\\p{XDigit}{6}\\b).*", "")
                    .replace('\u00a0', ' ');
            String[] parts = line.split(":", 2);
            try {
                if (parts.length == 2) {
                    set(Map.of(parts[0].strip(), parts[1].strip().replaceFirst("^(['\"])(.*)\\1$", "$2")));
                } else if (!line.isBlank()) {
                    throw new JdishException("expected 'key : value'");
                }
            } catch (JdishException wrong) {
                Messages.warn(file + ":" + (i + 1) + ": " + wrong.getMessage());
            }
        }
    }

    /** Every key with its value, as the text of an rc file. */
    public static String listing() {
        TextTable table = new TextTable("lll");
        for (Setting setting : Setting.values()) {
            table.add(setting.key(), ": " + text(setting), "# " + setting.meaning());
        }
        return table.toString();
    }
}
