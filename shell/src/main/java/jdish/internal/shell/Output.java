package jdish.internal.shell;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import jdish.internal.base.Messages;
import jdish.internal.settings.Setting;
import jdish.internal.settings.Settings;

/** Sends messages to the standard streams, or at the prompt to its screen. */
public final class Output implements Messages.Sink {
    private volatile Supplier<String> place = () -> "";
    private volatile Optional<Screen> screen = Optional.empty();

    /** Makes the standard streams UTF-8, and has String.format write a decimal point, wherever a script runs. */
    public static void standardise() {
        System.setOut(new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8));
        System.setErr(new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8));
        Locale.setDefault(Locale.ROOT);
    }

    public void placeBy(Supplier<String> next) {
        place = next;
    }

    void attach(Screen next) {
        screen = Optional.of(next);
    }

    @Override
    public void show(String text) {
        screen.ifPresentOrElse(own -> own.page(text), () -> print(text));
    }

    @Override
    public void print(String text) {
        screen.ifPresent(Screen::clearProgress);
        System.out.println(text);
    }

    @Override
    public void note(String text) {
        if (screen.isPresent() && Settings.isOn(Setting.VERBOSE)) {
            print(text);
        }
    }

    @Override
    public Optional<Messages.Window> window() {
        return screen.map(Screen::size);
    }

    @Override
    public void warn(String text) {
        complain(place.get() + "warning: " + text.replaceAll("\\p{Cntrl}", "?"), Screen.YELLOW);
    }

    public void error(String line) {
        complain(line, Screen.RED);
    }

    private void complain(String line, int colour) {
        screen.ifPresent(Screen::clearProgress);
        System.err.println(screen.map(own -> own.coloured(line, colour)).orElse(line));
    }
}
