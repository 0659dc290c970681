package org.monkeyc.siblings.grammar;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where block openers and closers differ in number, works out from the indentation which ones are at fault. */
final class BlockMatching {
    /** More than this are no slips of the hand. */
    private static final int MOST_MISMATCHES = 20;

    /**
     * An open block.
     *
     * @param isLaidOut whether its body is indented or starts on the opener's line; otherwise indentation says nothing
     */
    private record Block(Lexeme opener, int indentation, boolean isLaidOut) {}

    private record Unclosed(Lexeme opener, Lexeme endsBefore) {}

    private final Lexemes lexemes;
    private final Punctuation punctuation;
    private final List<Lexeme> tokens;

    BlockMatching(Lexemes lexemes, Punctuation punctuation) {
        this.lexemes = lexemes;
        this.punctuation = punctuation;
        this.tokens = lexemes.all();
    }

    /** How many more openers there are than closers. */
    int surplus() {
        int open = 0;
        for (Lexeme token : tokens) {
            open += opens(token) ? 1 : closes(token) ? -1 : 0;
        }
        return open;
    }

    /** Balances the blocks, and says whether that took any change. */
    boolean repair(Repairs repairs) {
        int surplus = surplus() - repairs.missingClosers();
        if (Math.abs(surplus) > MOST_MISMATCHES) {
            return false;
        }
        if (surplus > 0) {
            List<Unclosed> found = findUnclosed(surplus);
            for (Unclosed block : found) {
                repairs.endBlock(block.opener(), block.endsBefore());
            }
            return !found.isEmpty() && repairs.missingClosers() == found.size();
        }
        List<Lexeme> extra = findExtraClosers(-surplus);
        for (Lexeme closer : extra) {
            repairs.dropCloser(lexemes.span(closer), endWithSemicolon(closer), headLine(closer));
        }
        return !extra.isEmpty();
    }

    /** Empty unless indentation accounts for every missing closer. */
    private List<Unclosed> findUnclosed(int missing) {
        List<Unclosed> found = new ArrayList<>();
        Deque<Block> open = new ArrayDeque<>();
        for (Lexeme token : tokens) {
            while (found.size() < missing && !open.isEmpty() && isOutside(token, open.element())) {
                found.add(new Unclosed(open.pop().opener(), token));
            }
            follow(token, open);
        }
        return open.isEmpty() ? found : List.of();
    }

    private boolean isOutside(Lexeme token, Block block) {
        String text = lexemes.text(token);
        if (!block.isLaidOut() || !(text.isEmpty() || lexemes.startsLine(token))) {
            return false;
        }
        if (text.equals(";")) {
            // It is what remains of the closer's line.
            return true;
        }
        int indentation = text.isEmpty() ? -1 : lexemes.indentation(token);
        boolean mayAlign = closes(token) || punctuation.dividesBlock(text);
        return mayAlign ? indentation < block.indentation() : indentation <= block.indentation();
    }

    private List<Lexeme> findExtraClosers(int most) {
        List<Lexeme> found = new ArrayList<>();
        Deque<Block> open = new ArrayDeque<>();
        for (Lexeme token : tokens) {
            if (found.size() < most && closes(token) && isDeeper(token, open.peek())) {
                found.add(token);
            } else {
                follow(token, open);
            }
        }
        return found;
    }

    /** Whether a closer cannot be that of the block, as it lies on a line within the block's body. */
    private boolean isDeeper(Lexeme closer, @Nullable Block block) {
        if (block == null) {
            return true;
        }
        return lexemes.indentation(closer) > block.indentation()
                && (lexemes.startsLine(closer) || hasCloserBelow(closer, block));
    }

    /** Some styles put a closer at the end of the body's last line; then the block has none on a line of its own. */
    private boolean hasCloserBelow(Lexeme from, Block block) {
        for (Lexeme token : tokens.subList(from.index + 1, tokens.size())) {
            if (lexemes.startsLine(token) && lexemes.indentation(token) <= block.indentation()) {
                return closes(token) && lexemes.indentation(token) == block.indentation();
            }
        }
        return false;
    }

    private void follow(Lexeme token, Deque<Block> open) {
        if (opens(token)) {
            open.push(block(token));
        } else if (closes(token)) {
            open.poll();
        }
    }

    private Block block(Lexeme opener) {
        int indentation = lexemes.indentation(opener);
        for (Lexeme token : tokens.subList(opener.index + 1, tokens.size())) {
            if (lexemes.startsLine(token)) {
                return new Block(opener, indentation, lexemes.indentation(token) > indentation);
            }
            if (opens(token) || lexemes.text(lexemes.before(token)).equals(punctuation.bodyStart())) {
                break;
            }
        }
        return new Block(opener, indentation, true);
    }

    /** The closest line, up to the closer's own, that is indented no more than the closer's. */
    private int headLine(Lexeme closer) {
        int indentation = lexemes.indentation(closer);
        Lexeme token = lexemes.before(closer);
        while (token.index > 0 && !(lexemes.startsLine(token) && lexemes.indentation(token) <= indentation)) {
            token = lexemes.before(token);
        }
        return lexemes.span(token).line();
    }

    private int endWithSemicolon(Lexeme closer) {
        Lexeme next = tokens.get(closer.index + 1);
        return next.start == closer.end && lexemes.text(next).equals(";") ? next.end : closer.end;
    }

    private boolean opens(Lexeme token) {
        return punctuation.opensBlock(lexemes.text(lexemes.before(token)), lexemes.text(token))
                && !isMeantAsName(token);
    }

    private boolean closes(Lexeme token) {
        return lexemes.text(token).equals(punctuation.blockCloser()) && !isMeantAsName(token);
    }

    /** As in {@code def end = 9;}, where the mistake is the name and not the blocks. */
    private boolean isMeantAsName(Lexeme token) {
        return Punctuation.isWord(lexemes.text(token))
                && token.index + 1 < tokens.size()
                && lexemes.text(tokens.get(token.index + 1)).equals("=");
    }
}
