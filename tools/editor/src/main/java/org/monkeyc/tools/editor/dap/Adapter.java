package org.monkeyc.tools.editor.dap;

import com.sun.jdi.VMDisconnectedException;
import com.sun.jdi.VirtualMachine;
import com.sun.jdi.request.StepRequest;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.debug.Breakpoint;
import org.eclipse.lsp4j.debug.BreakpointEventArguments;
import org.eclipse.lsp4j.debug.BreakpointEventArgumentsReason;
import org.eclipse.lsp4j.debug.Capabilities;
import org.eclipse.lsp4j.debug.ConfigurationDoneArguments;
import org.eclipse.lsp4j.debug.ContinueArguments;
import org.eclipse.lsp4j.debug.ContinueResponse;
import org.eclipse.lsp4j.debug.DisconnectArguments;
import org.eclipse.lsp4j.debug.EvaluateArguments;
import org.eclipse.lsp4j.debug.EvaluateResponse;
import org.eclipse.lsp4j.debug.ExceptionBreakMode;
import org.eclipse.lsp4j.debug.ExceptionInfoArguments;
import org.eclipse.lsp4j.debug.ExceptionInfoResponse;
import org.eclipse.lsp4j.debug.ExitedEventArguments;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import org.eclipse.lsp4j.debug.NextArguments;
import org.eclipse.lsp4j.debug.OutputEventArguments;
import org.eclipse.lsp4j.debug.OutputEventArgumentsCategory;
import org.eclipse.lsp4j.debug.PauseArguments;
import org.eclipse.lsp4j.debug.Scope;
import org.eclipse.lsp4j.debug.ScopesArguments;
import org.eclipse.lsp4j.debug.ScopesResponse;
import org.eclipse.lsp4j.debug.SetBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetExceptionBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetExceptionBreakpointsResponse;
import org.eclipse.lsp4j.debug.Source;
import org.eclipse.lsp4j.debug.SourceArguments;
import org.eclipse.lsp4j.debug.SourceBreakpoint;
import org.eclipse.lsp4j.debug.SourceResponse;
import org.eclipse.lsp4j.debug.StackFrame;
import org.eclipse.lsp4j.debug.StackTraceArguments;
import org.eclipse.lsp4j.debug.StackTraceResponse;
import org.eclipse.lsp4j.debug.StepInArguments;
import org.eclipse.lsp4j.debug.StepOutArguments;
import org.eclipse.lsp4j.debug.TerminatedEventArguments;
import org.eclipse.lsp4j.debug.ThreadsResponse;
import org.eclipse.lsp4j.debug.Variable;
import org.eclipse.lsp4j.debug.VariablesArguments;
import org.eclipse.lsp4j.debug.VariablesResponse;
import org.eclipse.lsp4j.debug.launch.DSPLauncher;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;
import org.eclipse.lsp4j.debug.services.IDebugProtocolServer;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;
import org.monkeyc.cli.Console;
import org.monkeyc.cli.UsageException;
import org.monkeyc.project.ProjectException;
import org.monkeyc.source.SourceFile;

/**
 * {@code monkeyc dap}: answers the requests of one debugging session. A request and its response share one hold of the
 * lock, so that no event can overtake the response to what caused it.
 */
public final class Adapter implements IDebugProtocolServer {
    /** The breakpoints of one file, as the editor set them. */
    private record Asked(Source source, List<Integer> lines, int firstId) {}

    private final Object lock = new Object();
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    private final Map<String, Asked> asked = new LinkedHashMap<>();
    private @Nullable IDebugProtocolClient client;
    private volatile @Nullable Run run;
    private @Nullable Session session;
    private @Nullable Debuggee waiting;
    private boolean isConfigured;
    private int breakpointCount;

    /** What to add to the editor's numbers, which may count from 0. */
    private int lineShift;

    private int columnShift;

    private Adapter() {}

    /** Returns when the editor disconnects or closes the stream. */
    public static int serve(InputStream in, OutputStream out) {
        Adapter adapter = new Adapter();
        Launcher<IDebugProtocolClient> launcher = DSPLauncher.createServerLauncher(
                adapter, in, out, Executors.newCachedThreadPool(Adapter::daemon), adapter::locked);
        adapter.client = launcher.getRemoteProxy();
        Future<Void> listening = launcher.startListening();
        inBackground(() -> {
            try {
                listening.get();
            } catch (InterruptedException | ExecutionException expected) {
                // A broken stream ends the session as a closed one does.
            }
            adapter.ended.complete(true);
        });
        adapter.ended.join();
        synchronized (adapter.lock) {
            adapter.endProgram();
        }
        return 0;
    }

    static ResponseErrorException refusal(String reason) {
        return new ResponseErrorException(new ResponseError(ResponseErrorCode.RequestFailed, reason, null));
    }

    static void inBackground(Runnable work) {
        daemon(work).start();
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "monkeyc-dap");
        thread.setDaemon(true);
        return thread;
    }

    private MessageConsumer locked(MessageConsumer consumer) {
        return message -> {
            synchronized (lock) {
                consumer.consume(message);
            }
        };
    }

    /** Whatever goes wrong fails this request alone. */
    private static <T extends @Nullable Object> CompletableFuture<T> answer(Callable<T> work) {
        try {
            return CompletableFuture.completedFuture(work.call());
        } catch (VMDisconnectedException e) {
            return CompletableFuture.failedFuture(refusal("the program has ended"));
        } catch (Exception e) {
            return CompletableFuture.failedFuture(refusal(Objects.requireNonNullElse(e.getMessage(), e.toString())));
        }
    }

    /** A request whose response is empty. */
    private interface Action {
        void run() throws Exception;
    }

    private static CompletableFuture<Void> perform(Action action) {
        return answer(() -> {
                    action.run();
                    return true;
                })
                .thenAccept(done -> {});
    }

    @Override
    public CompletableFuture<Capabilities> initialize(InitializeRequestArguments arguments) {
        lineShift = Boolean.FALSE.equals(arguments.getLinesStartAt1()) ? 1 : 0;
        columnShift = Boolean.FALSE.equals(arguments.getColumnsStartAt1()) ? 1 : 0;
        Capabilities capabilities = new Capabilities();
        capabilities.setSupportsConfigurationDoneRequest(true);
        capabilities.setSupportsEvaluateForHovers(true);
        capabilities.setSupportsExceptionInfoRequest(true);
        inBackground(client()::initialized);
        return CompletableFuture.completedFuture(capabilities);
    }

    @Override
    public CompletableFuture<Void> launch(Map<String, Object> attributes) {
        return perform(() -> {
            if (run != null) {
                throw refusal("a program has been launched already");
            }
            Run built = build(Launch.of(attributes));
            run = built;
            waiting = built.start();
            VirtualMachine vm = waiting.vm();
            if (vm != null) {
                session = new Session(vm, built.map, built.launch.stopOnEntry(), client()::stopped);
            }
            asked.values().forEach(file -> place(file).forEach(this::announce));
            startIfReady();
        });
    }

    private Run build(Launch launch) throws IOException, UsageException {
        StringWriter said = new StringWriter();
        PrintWriter writer = new PrintWriter(said);
        try {
            return Run.build(launch, new Console(writer, writer, false));
        } catch (ProjectException e) {
            throw refusal(e.diagnosticsText(false));
        } finally {
            output(OutputEventArgumentsCategory.CONSOLE, said.toString());
        }
    }

    @Override
    public CompletableFuture<Void> attach(Map<String, Object> attributes) {
        return CompletableFuture.failedFuture(refusal("monkeyc can only launch a program, and not attach to one"));
    }

    @Override
    public CompletableFuture<Void> configurationDone(ConfigurationDoneArguments arguments) {
        isConfigured = true;
        return perform(this::startIfReady);
    }

    /** An editor may finish with its breakpoints before or after the launch. */
    private void startIfReady() {
        Debuggee debuggee = waiting;
        Session debugged = session;
        if (debuggee == null || (debugged != null && !isConfigured)) {
            return;
        }
        waiting = null;
        if (debugged != null) {
            inBackground(() -> debugged.run(lock));
        }
        inBackground(() -> {
            ExitedEventArguments exit = new ExitedEventArguments();
            exit.setExitCode(debuggee.relay(this::output).join());
            client().exited(exit);
            client().terminated(new TerminatedEventArguments());
        });
    }

    private void output(String category, String text) {
        if (!text.isEmpty()) {
            OutputEventArguments output = new OutputEventArguments();
            output.setCategory(category);
            output.setOutput(text);
            client().output(output);
        }
    }

    @Override
    public CompletableFuture<Void> disconnect(DisconnectArguments arguments) {
        endProgram();
        ended.complete(true);
        return perform(() -> {});
    }

    private void endProgram() {
        Run running = run;
        if (running != null) {
            running.close();
        }
    }

    @Override
    public CompletableFuture<SetBreakpointsResponse> setBreakpoints(SetBreakpointsArguments arguments) {
        return answer(() -> {
            List<Integer> lines = new ArrayList<>();
            for (SourceBreakpoint wanted :
                    Objects.requireNonNullElse(arguments.getBreakpoints(), new SourceBreakpoint[0])) {
                lines.add(wanted.getLine() + lineShift);
            }
            Source source = arguments.getSource();
            Asked file = new Asked(source, lines, breakpointCount + 1);
            breakpointCount += lines.size();
            asked.put(String.valueOf(source.getPath()), file);
            SetBreakpointsResponse response = new SetBreakpointsResponse();
            response.setBreakpoints(place(file).toArray(Breakpoint[]::new));
            return response;
        });
    }

    /** Each moves down to the next line that has code. */
    private List<Breakpoint> place(Asked wanted) {
        Run built = run;
        SourceFile file = built == null ? null : built.map.find(wanted.source());
        List<Breakpoint> placed = new ArrayList<>();
        Set<Integer> lines = new HashSet<>();
        for (int line : wanted.lines()) {
            Integer found = built == null || file == null ? null : built.map.lineWithCode(file, line);
            Breakpoint breakpoint = new Breakpoint();
            breakpoint.setId(wanted.firstId() + placed.size());
            breakpoint.setVerified(found != null);
            breakpoint.setLine((found != null ? found : line) - lineShift);
            if (found != null) {
                lines.add(found);
            } else {
                breakpoint.setMessage(built == null ? "Not built yet." : "The program has no code here.");
            }
            placed.add(breakpoint);
        }
        if (session != null && file != null) {
            session.breakpoints.set(file, lines);
        }
        return placed;
    }

    private void announce(Breakpoint breakpoint) {
        BreakpointEventArguments change = new BreakpointEventArguments();
        change.setReason(BreakpointEventArgumentsReason.CHANGED);
        change.setBreakpoint(breakpoint);
        client().breakpoint(change);
    }

    /** There is nothing to choose: a run-time error always stops. */
    @Override
    public CompletableFuture<SetExceptionBreakpointsResponse> setExceptionBreakpoints(
            SetExceptionBreakpointsArguments arguments) {
        return answer(SetExceptionBreakpointsResponse::new);
    }

    @Override
    public CompletableFuture<ContinueResponse> continue_(ContinueArguments arguments) {
        return perform(() -> session().resume()).thenApply(done -> new ContinueResponse());
    }

    @Override
    public CompletableFuture<Void> next(NextArguments arguments) {
        return perform(() -> session().step(StepRequest.STEP_OVER));
    }

    @Override
    public CompletableFuture<Void> stepIn(StepInArguments arguments) {
        return perform(() -> session().step(StepRequest.STEP_INTO));
    }

    @Override
    public CompletableFuture<Void> stepOut(StepOutArguments arguments) {
        return perform(() -> session().step(StepRequest.STEP_OUT));
    }

    @Override
    public CompletableFuture<Void> pause(PauseArguments arguments) {
        return perform(() -> session().pause());
    }

    @Override
    public CompletableFuture<ThreadsResponse> threads() {
        var main = new org.eclipse.lsp4j.debug.Thread();
        main.setId(Session.THREAD);
        main.setName(Session.THREAD_NAME);
        ThreadsResponse response = new ThreadsResponse();
        response.setThreads(new org.eclipse.lsp4j.debug.Thread[] {main});
        return CompletableFuture.completedFuture(response);
    }

    @Override
    public CompletableFuture<StackTraceResponse> stackTrace(StackTraceArguments arguments) {
        return answer(() -> {
            List<StackFrame> trace = session().trace();
            for (StackFrame frame : trace) {
                frame.setLine(frame.getLine() - lineShift);
                frame.setColumn(frame.getColumn() - columnShift);
            }
            int levels = Objects.requireNonNullElse(arguments.getLevels(), 0);
            StackTraceResponse response = new StackTraceResponse();
            response.setTotalFrames(trace.size());
            response.setStackFrames(trace.stream()
                    .skip(Objects.requireNonNullElse(arguments.getStartFrame(), 0))
                    .limit(levels > 0 ? levels : trace.size())
                    .toArray(StackFrame[]::new));
            return response;
        });
    }

    @Override
    public CompletableFuture<ScopesResponse> scopes(ScopesArguments arguments) {
        return answer(() -> {
            ScopesResponse response = new ScopesResponse();
            response.setScopes(session().frames.scopes(arguments.getFrameId()).toArray(Scope[]::new));
            return response;
        });
    }

    @Override
    public CompletableFuture<VariablesResponse> variables(VariablesArguments arguments) {
        return answer(() -> {
            VariablesResponse response = new VariablesResponse();
            response.setVariables(session().variables.open(arguments).toArray(Variable[]::new));
            return response;
        });
    }

    @Override
    public CompletableFuture<EvaluateResponse> evaluate(EvaluateArguments arguments) {
        return answer(() -> {
            int frame = Objects.requireNonNullElse(arguments.getFrameId(), 0);
            Variable found = session().frames.evaluate(frame, arguments.getExpression());
            EvaluateResponse response = new EvaluateResponse();
            response.setResult(found.getValue());
            response.setType(found.getType());
            response.setVariablesReference(found.getVariablesReference());
            response.setIndexedVariables(found.getIndexedVariables());
            return response;
        });
    }

    @Override
    public CompletableFuture<ExceptionInfoResponse> exceptionInfo(ExceptionInfoArguments arguments) {
        return answer(() -> {
            ExceptionInfoResponse response = new ExceptionInfoResponse();
            response.setExceptionId("runtime error");
            response.setDescription(session().failure());
            response.setBreakMode(ExceptionBreakMode.UNHANDLED);
            return response;
        });
    }

    @Override
    public CompletableFuture<SourceResponse> source(SourceArguments arguments) {
        return answer(() -> {
            Source source = new Source();
            source.setSourceReference(arguments.getSourceReference());
            Run built = run;
            SourceFile file = built == null ? null : built.map.find(source);
            if (file == null) {
                throw refusal("the program has no such source");
            }
            SourceResponse response = new SourceResponse();
            response.setContent(file.text());
            return response;
        });
    }

    private Session session() {
        if (session == null) {
            throw refusal("no program is being debugged");
        }
        return session;
    }

    private IDebugProtocolClient client() {
        return Objects.requireNonNull(client);
    }
}
