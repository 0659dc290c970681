package org.monkeyc.tools.web;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.diag.catalogue.WebMessage;
import org.monkeyc.source.Span;
import org.teavm.callgraph.CallGraph;
import org.teavm.callgraph.CallGraphNode;
import org.teavm.callgraph.CallSite;
import org.teavm.diagnostics.Problem;
import org.teavm.model.CallLocation;
import org.teavm.model.ClassHolder;
import org.teavm.model.FieldReference;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;

/** Turns what TeaVM cannot translate into errors at the lines of the program that reach it. */
final class Refusals {
    private static final String PROCESSES = "other processes";
    private static final String SOCKETS = "sockets";
    private static final String THREADS = "threads";

    /** The methods of {@code Class} that find classes and members by name. TeaVM has them, but they find nothing. */
    private static final Pattern REFLECTIVE = Pattern.compile("forName|get(Declared)?(Field|Method|Constructor)s?");

    /** What no page has, by the packages, classes and methods that need it. */
    private static final Map<String, String> NEEDS = Map.ofEntries(
            Map.entry("org.monkeyc.lib.os.Children", PROCESSES),
            Map.entry("org.monkeyc.lib.brl.Child", PROCESSES),
            Map.entry("java.lang.ProcessBuilder", PROCESSES),
            Map.entry("java.lang.Runtime.exec", PROCESSES),
            Map.entry("org.monkeyc.lib.brl.Endpoint", SOCKETS),
            Map.entry("org.monkeyc.lib.brl.Address", SOCKETS),
            Map.entry("java.net.Socket", SOCKETS),
            Map.entry("java.net.ServerSocket", SOCKETS),
            Map.entry("java.net.DatagramSocket", SOCKETS),
            Map.entry("java.net.URL.openConnection", SOCKETS),
            Map.entry("java.net.URL.openStream", SOCKETS),
            Map.entry("org.monkeyc.lib.brl.Worker.forThread", THREADS),
            Map.entry("java.lang.Thread.start", THREADS),
            Map.entry("java.lang.Thread.join", THREADS),
            Map.entry("java.lang.Object.wait", THREADS),
            Map.entry("java.util.concurrent.Executors", THREADS),
            Map.entry("java.util.Timer", THREADS),
            Map.entry("org.monkeyc.lib.opengl.es11", "OpenGL ES 1.1"));

    private final GeneratedClasses generated;
    private final CallGraph calls;
    private final Map<Optional<Span>, Diagnostic> errors = new LinkedHashMap<>();

    Refusals(GeneratedClasses generated, CallGraph calls) {
        this.generated = generated;
        this.calls = calls;
    }

    /** Takes away the methods that no page can run, so that TeaVM finds them missing. */
    static void withhold(ClassHolder type) {
        for (MethodHolder method : List.copyOf(type.getMethods())) {
            if (needOf(method.getReference()) != null) {
                type.removeMethod(method);
            }
        }
    }

    /** One error for each line, and none without a line if any has one. */
    void report(List<Problem> problems, Diagnostics diagnostics) {
        problems.stream()
                .sorted(Comparator.comparing(problem -> knownNeedOf(problem) == null))
                .forEach(this::place);
        if (errors.size() > 1) {
            errors.remove(Optional.<Span>empty());
        }
        errors.values().forEach(diagnostics::report);
    }

    private void place(Problem problem) {
        if (problem.getText().startsWith("Failed generating")) {
            // The rest of the text is a Java stack trace.
            throw new IllegalStateException(
                    "TeaVM failed on " + problem.getLocation().getMethod());
        }
        String need = knownNeedOf(problem);
        String lacking = need != null ? need : missingPartOf(problem);
        CallLocation location = problem.getLocation();
        Set<Span> lines = location == null ? Set.of() : linesReaching(location);
        for (Optional<Span> line : lines.isEmpty()
                ? List.of(Optional.<Span>empty())
                : lines.stream().map(Optional::of).toList()) {
            errors.putIfAbsent(
                    line,
                    Diagnostic.error(line.orElse(null), WebMessage.NOT_IN_A_PAGE, lacking)
                            .withHint(WebMessage.LEAVE_OUT));
        }
    }

    /** The last line of the user's own on each of the shortest ways there. */
    private Set<Span> linesReaching(CallLocation start) {
        Set<Span> lines = new LinkedHashSet<>();
        Set<MethodReference> seen = new HashSet<>();
        for (List<CallLocation> round = List.of(start); !round.isEmpty() && lines.isEmpty(); ) {
            List<CallLocation> next = new ArrayList<>();
            for (CallLocation place : round) {
                MethodReference method = place.getMethod();
                Span line = method == null ? null : generated.userLineAt(method, place.getSourceLocation());
                if (line != null) {
                    lines.add(line);
                } else if (method != null && seen.add(method)) {
                    addCallers(method, next);
                }
            }
            round = next;
        }
        return lines;
    }

    private void addCallers(MethodReference method, List<CallLocation> places) {
        CallGraphNode node = calls.getNode(method);
        for (CallSite site : node == null ? List.<CallSite>of() : node.getCallerCallSites()) {
            for (CallGraphNode caller : site.getCallers()) {
                places.add(new CallLocation(caller.getMethod()));
                site.getLocations(caller).forEach(place -> places.add(new CallLocation(caller.getMethod(), place)));
            }
        }
    }

    private static @Nullable String knownNeedOf(Problem problem) {
        Object subject = subjectOf(problem);
        return subject instanceof MethodReference method ? needOf(method) : NEEDS.get(String.valueOf(subject));
    }

    private static @Nullable String needOf(MethodReference method) {
        String owner = method.getClassName();
        if (owner.equals(Class.class.getName())
                && REFLECTIVE.matcher(method.getName()).matches()) {
            return "Java's reflection";
        }
        String need = NEEDS.getOrDefault(owner + "." + method.getName(), NEEDS.get(owner));
        return need != null ? need : NEEDS.get(owner.substring(0, Math.max(0, owner.lastIndexOf('.'))));
    }

    private static String missingPartOf(Problem problem) {
        Object subject = subjectOf(problem);
        if (subject instanceof MethodReference method) {
            return nameOf(method);
        }
        if (subject instanceof FieldReference field) {
            return "the Java field " + field;
        }
        if (subject instanceof String className && problem.getText().matches("Class .*(not found|missing).*")) {
            return "the Java class " + className;
        }
        MethodReference inside =
                problem.getLocation() == null ? null : problem.getLocation().getMethod();
        return inside == null ? "Java code that cannot be translated" : nameOf(inside);
    }

    private static String nameOf(MethodReference method) {
        return method.getName().equals("<init>")
                ? "a constructor of the Java class " + method.getClassName()
                : "the Java method " + method.getClassName() + "." + method.getName();
    }

    /** A problem names last what is missing. */
    private static @Nullable Object subjectOf(Problem problem) {
        Object[] parts = problem.getParams();
        return parts.length == 0 ? null : parts[parts.length - 1];
    }
}
