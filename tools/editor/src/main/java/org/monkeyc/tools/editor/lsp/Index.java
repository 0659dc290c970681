package org.monkeyc.tools.editor.lsp;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.lsp4j.jsonrpc.CancelChecker;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.diag.Severity;
import org.monkeyc.ir.Type;
import org.monkeyc.monkey.check.ToolCheck;
import org.monkeyc.monkey.check.resolve.Listener;
import org.monkeyc.monkey.check.symbols.AliasSymbol;
import org.monkeyc.monkey.check.symbols.Declaration;
import org.monkeyc.monkey.check.symbols.Definition;
import org.monkeyc.monkey.check.symbols.LocalSymbol;
import org.monkeyc.monkey.check.symbols.Routine;
import org.monkeyc.monkey.check.symbols.Signature;
import org.monkeyc.monkey.check.symbols.Types;
import org.monkeyc.monkey.tree.DeclTree;
import org.monkeyc.source.SourceFile;
import org.monkeyc.source.Span;

/** What the names in some of a program's text mean, as heard from the checker. */
final class Index implements Listener {
    /** A call that names no routine, as New and EachIn make. */
    record ImplicitCall(Span cause, Routine called) {}

    private final Map<SourceFile, NavigableMap<Integer, Use>> uses = new LinkedHashMap<>();
    private final List<ImplicitCall> implicitCalls = new ArrayList<>();
    private final Set<Span> parameters = new HashSet<>();
    private final Predicate<Declaration> isChecked;
    private final Predicate<Span> isKept;
    private final CancelChecker cancel;
    private final Diagnostics diagnostics;
    private final ToolCheck survey;

    private Index(Reading reading, Predicate<Declaration> isChecked, Predicate<Span> isKept, CancelChecker cancel) {
        this.isChecked = isChecked;
        this.isKept = isKept;
        this.cancel = cancel;
        this.diagnostics = reading.diagnostics();
        this.survey = reading.survey(diagnostics, this);
    }

    /** Checks the code of one file, and of the rest only the heads that it needs. */
    static Index ofFile(View view, CancelChecker cancel) {
        Index index = new Index(
                view.reading(), code -> code.span().file() == view.file(), name -> name.file() == view.file(), cancel);
        index.survey.check(Set.of(view.module()));
        return index;
    }

    /** Checks the whole program, and keeps the uses of some names. */
    static Index ofNames(Reading reading, Collection<String> names, CancelChecker cancel) {
        Index index = new Index(reading, code -> true, name -> names.contains(spelling(name)), cancel);
        index.survey.check(reading.written());
        return index;
    }

    /** A name without the {@code @} that lets it be a keyword. */
    static String spelling(Span name) {
        String text = name.text();
        return text.startsWith("@") ? text.substring(1) : text;
    }

    ToolCheck survey() {
        return survey;
    }

    List<Diagnostic> problems() {
        return diagnostics.all();
    }

    long errorCount() {
        return problems().stream()
                .filter(said -> said.severity() == Severity.ERROR)
                .count();
    }

    /** The name that the cursor is in, or just after. */
    @Nullable
    Use at(SourceFile file, int offset) {
        Map.Entry<Integer, Use> before =
                uses.getOrDefault(file, Collections.emptyNavigableMap()).floorEntry(offset);
        return before != null && offset <= before.getValue().span.end() ? before.getValue() : null;
    }

    Stream<Use> uses() {
        return uses.values().stream().flatMap(inFile -> inFile.values().stream());
    }

    List<ImplicitCall> implicitCalls() {
        return implicitCalls;
    }

    boolean isParameter(Definition local) {
        return parameters.contains(local.span());
    }

    @Override
    public boolean wants(Declaration reached) {
        cancel.checkCanceled();
        return isChecked.test(reached);
    }

    @Override
    public void declares(Definition declared) {
        record(declared.span(), use -> {
            use.isDeclaration = true;
            use.add(declared);
        });
        if (declared instanceof Routine routine) {
            for (DeclTree.Variable parameter : routine.tree().parameters()) {
                parameters.add(parameter.name().span());
                // Only a routine that has code declares its parameters.
                if (routine.isExtern() || routine.isGenerated()) {
                    declares(new LocalSymbol(
                            parameter.name().text(), parameter.name().span(), Types.ERROR, 0));
                }
            }
        }
    }

    @Override
    public void refers(Span name, Definition meant) {
        record(name, use -> use.add(meant));
    }

    @Override
    public void mayCall(Span name, List<Routine> overloads) {
        // The span of an implicit call is that of its cause.
        if (spelling(name).equals(overloads.get(0).name())) {
            record(name, use -> use.overloads = overloads);
        }
    }

    @Override
    public void callsBuiltIn(Span name, Type owner, List<Signature> forms) {
        record(name, use -> {
            use.builtInForms = forms;
            use.add(BuiltInText.find(owner, forms.get(0)));
        });
    }

    @Override
    public void refersThrough(Span name, AliasSymbol alias) {
        record(name, use -> use.alias = alias);
    }

    @Override
    public void callsImplicitly(Span cause, Routine called) {
        implicitCalls.add(new ImplicitCall(cause, called));
    }

    private void record(Span name, Consumer<Use> change) {
        if (name.start() < name.end() && isKept.test(name)) {
            change.accept(uses.computeIfAbsent(name.file(), file -> new TreeMap<>())
                    .computeIfAbsent(name.start(), start -> new Use(name)));
        }
    }
}
