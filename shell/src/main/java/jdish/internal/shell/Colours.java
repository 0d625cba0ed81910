package jdish.internal.shell;

import jdish.internal.shorthand.Lexer;
import jdish.internal.shorthand.Token;
import org.jline.reader.LineReader;
import org.jline.reader.impl.DefaultHighlighter;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStringBuilder;
import org.jline.utils.AttributedStyle;

/** Colours a line as it is typed. */
final class Colours extends DefaultHighlighter {
    private final boolean enabled;

    Colours(boolean enabled) {
        this.enabled = enabled;
    }

    @Override
    public AttributedString highlight(LineReader reader, String line) {
        if (!enabled || reader.getSearchTerm() != null || line.chars().anyMatch(c -> c < ' ' && c != '\n')) {
            return super.highlight(reader, line);
        }
        AttributedStringBuilder text = new AttributedStringBuilder();
        for (Token token : Lexer.all(line)) {
            String between = line.substring(text.length(), token.start());
            text.append(between, between.isBlank() ? AttributedStyle.DEFAULT : AttributedStyle.DEFAULT.faint());
            text.append(token.text(), style(token, line.startsWith("(", token.end())));
        }
        return text.toAttributedString();
    }

    private static AttributedStyle style(Token token, boolean isCalled) {
        return switch (token.kind()) {
            case STRING, QUOTED, OPEN -> AttributedStyle.DEFAULT.foreground(AttributedStyle.GREEN);
            case NUMBER -> AttributedStyle.DEFAULT.foreground(AttributedStyle.CYAN);
            default ->
                token.isKeyword() || token.is("True", "False", "None", "true", "false", "var")
                        ? AttributedStyle.DEFAULT.foreground(AttributedStyle.MAGENTA)
                        : isCalled && token.isName() ? AttributedStyle.BOLD : AttributedStyle.DEFAULT;
        };
    }
}
