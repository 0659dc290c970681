package org.monkeyc.siblings.grammar;

import java.util.List;
import java.util.Set;
import org.monkeyc.source.SourceFile;

/**
 * What a parser made of a file.
 *
 * @param <S> the language's statement
 * @param statements empty when errors left the structure in doubt, as checking would then only add false ones
 * @param skippedWords the tokens of statements with errors, any of which may have been a declaration
 */
public record Parsed<S>(SourceFile file, List<S> statements, Set<String> skippedWords, Punctuation punctuation) {}
