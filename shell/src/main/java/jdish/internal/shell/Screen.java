package jdish.internal.shell;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import jdish.internal.base.Messages;
import jdish.internal.base.UserFiles;
import jdish.internal.base.Words;
import jdish.internal.base.Work;
import org.jline.builtins.Less;
import org.jline.builtins.Source;
import org.jline.terminal.Terminal;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStyle;

/** What a terminal can do and a pipe cannot: colour, a pager, and a progress bar. */
final class Screen {
    static final int RED = AttributedStyle.RED;
    static final int YELLOW = AttributedStyle.YELLOW;
    private static final long QUIET_NS = 1_000_000_000;
    private static final int BAR = 30;

    private final Terminal terminal;
    private long busySinceNs = -1;
    private boolean barShown;

    Screen(Terminal terminal) {
        this.terminal = terminal;
        if (!isDumb()) {
            Executors.newSingleThreadScheduledExecutor(Main::daemon)
                    .scheduleWithFixedDelay(this::drawProgress, 100, 100, TimeUnit.MILLISECONDS)
                    .isDone();
        }
    }

    private boolean isDumb() {
        return terminal.getType().startsWith(Terminal.TYPE_DUMB);
    }

    boolean hasColour() {
        return !isDumb()
                && Objects.requireNonNullElse(System.getenv("NO_COLOR"), "").isEmpty();
    }

    String coloured(String text, int colour) {
        return hasColour()
                ? new AttributedString(text, AttributedStyle.DEFAULT.foreground(colour)).toAnsi(terminal)
                : text;
    }

    Messages.Window size() {
        return new Messages.Window(
                terminal.getWidth() > 0 ? terminal.getWidth() : 80,
                terminal.getHeight() > 0 ? terminal.getHeight() : 24,
                !isDumb()
                        && Words.lower(System.getProperty("native.encoding", ""))
                                .equals("utf-8"));
    }

    /** Prints the text, through the pager if it is taller than the screen. */
    void page(String text) {
        boolean wasBusy = setBusy(false);
        if (isDumb() || terminal.getHeight() <= 0 || text.lines().count() < terminal.getHeight()) {
            System.out.println(text);
        } else {
            try {
                new Less(terminal, UserFiles.folder())
                        .run(new ArrayList<>(List.of(new Source.InputStreamSource(
                                new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)),
                                true,
                                "space for more, / to search, q to leave"))));
            } catch (IOException | InterruptedException left) {
                terminal.flush();
            }
        }
        setBusy(wasBusy);
    }

    /** Returns whether it was busy before. */
    synchronized boolean setBusy(boolean busy) {
        boolean before = busySinceNs != -1;
        clearProgress();
        busySinceNs = busy ? System.nanoTime() : -1;
        return before;
    }

    synchronized void clearProgress() {
        if (barShown) {
            System.err.print("\r" + " ".repeat(BAR + 16) + "\r");
            barShown = false;
        }
    }

    private synchronized void drawProgress() {
        long elapsedNs = System.nanoTime() - busySinceNs;
        if (busySinceNs != -1 && elapsedNs > QUIET_NS) {
            Work.progress().ifPresent(done -> {
                int filled = (int) (done * BAR);
                System.err.print(Words.format(
                        "\r[%s%s] %3.0f%% %4d s",
                        "#".repeat(filled), ".".repeat(BAR - filled), 100 * done, elapsedNs / QUIET_NS));
                barShown = true;
            });
        }
    }
}
