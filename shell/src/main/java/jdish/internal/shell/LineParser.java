package jdish.internal.shell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import jdish.internal.engine.Interpreter;
import jdish.internal.shorthand.Scope;
import org.jline.reader.Candidate;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.CompletionMatcher;
import org.jline.reader.EOFError;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;
import org.jspecify.annotations.Nullable;

/** Tells JLine when a statement needs more lines, and which word is being completed. */
record LineParser(Supplier<Scope> scope) implements Parser {
    private record Line(String line, int cursor, String word) implements CompletingParsedLine {
        @Override
        public CharSequence escape(CharSequence candidate, boolean complete) {
            return candidate;
        }

        @Override
        public int rawWordCursor() {
            return word.length();
        }

        @Override
        public int rawWordLength() {
            return word.length();
        }

        @Override
        public int wordCursor() {
            return word.length();
        }

        @Override
        public int wordIndex() {
            return 0;
        }

        @Override
        public List<String> words() {
            return List.of(word);
        }
    }

    /** Our completer has already chosen what matches, by rules that JLine does not know. */
    static final class AsGiven implements CompletionMatcher {
        private List<Candidate> matches = List.of();
        private String word = "";

        @Override
        public void compile(
                Map<LineReader.Option, Boolean> options,
                boolean prefix,
                CompletingParsedLine line,
                boolean anyCase,
                int errors,
                String group) {
            word = line.word();
        }

        @Override
        public List<Candidate> matches(List<Candidate> candidates) {
            // An open list is narrowed by further typing without the completer's being asked again.
            matches = candidates.stream()
                    .filter(candidate -> Completion.matches(word, candidate.value()))
                    .toList();
            return new ArrayList<>(matches);
        }

        @Override
        public @Nullable Candidate exactMatch() {
            return null;
        }

        @Override
        public String getCommonPrefix() {
            String common = matches.stream()
                    .map(Candidate::value)
                    .reduce((a, b) -> {
                        int differ = Arrays.mismatch(a.toCharArray(), b.toCharArray());
                        return differ < 0 ? a : a.substring(0, differ);
                    })
                    .orElse("");
            return common.length() > word.length() ? common : word;
        }
    }

    @Override
    public ParsedLine parse(String line, int cursor, ParseContext context) {
        if (context == ParseContext.ACCEPT_LINE && Interpreter.isUnfinished(line, scope.get())) {
            throw new EOFError(-1, -1, "unfinished");
        }
        return new Line(line, cursor, Completion.word(line.substring(0, Math.min(cursor, line.length()))));
    }

    @Override
    public boolean isEscapeChar(char character) {
        return false;
    }
}
