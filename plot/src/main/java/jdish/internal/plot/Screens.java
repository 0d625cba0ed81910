package jdish.internal.plot;

import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Whether there is a screen to open windows on. */
final class Screens {
    private static final int FIRST_X_PORT = 6000;
    private static final boolean PRESENT = probe();

    private Screens() {}

    /**
     * Must be called before anything is drawn: with a DISPLAY that leads nowhere, Java cannot even draw into a file.
     */
    public static boolean arePresent() {
        return PRESENT;
    }

    private static boolean probe() {
        Matcher display = Pattern.compile("([^/]*):(\\d{1,4})(\\.\\d+)?")
                .matcher(Objects.requireNonNullElse(System.getenv("DISPLAY"), ""));
        if (System.getProperty("java.awt.headless") == null
                && System.getProperty("os.name").equals("Linux")
                && !(display.matches() && answers(display.group(1), Integer.parseInt(display.group(2))))) {
            System.setProperty("java.awt.headless", "true");
        }
        return !GraphicsEnvironment.isHeadless();
    }

    private static boolean answers(String host, int number) {
        try {
            if (host.isEmpty() || host.equals("unix")) {
                return Files.readString(Path.of("/proc/net/unix"), StandardCharsets.ISO_8859_1)
                                .contains("/.X11-unix/X" + number + "\n")
                        || Files.exists(Path.of("/tmp/.X11-unix/X" + number));
            }
            try (Socket socket = new Socket()) {
                socket.connect(new InetSocketAddress(host, FIRST_X_PORT + number), 1000);
                return true;
            }
        } catch (IOException unreachable) {
            return false;
        }
    }
}
