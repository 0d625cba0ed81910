package jdish;

import jdish.internal.base.Messages;
import jdish.internal.base.UserFiles;
import jdish.internal.handle.Call;

/** Text that a command has already printed, returned for scripts that want it. */
public final class Listing {
    private final String text;

    private Listing(String text) {
        this.text = text;
    }

    /** Prints the text. */
    public static Listing show(String text) {
        Messages.show(text);
        return new Listing(text);
    }

    /** Prints the text, or writes it to the file that the option filename names. */
    static Listing show(String text, Call call) {
        if (!call.has("filename")) {
            return show(text);
        }
        UserFiles.writeText(call.text("filename", ""), call.flag("overwrite", false), text + "\n");
        return new Listing(text);
    }

    public boolean contains(String part) {
        return text.contains(part);
    }

    @Override
    public String toString() {
        return text;
    }
}
