// Drives `monkeyc dap` as an editor does. A place in a program is named by the comment on its line.
import assert from "node:assert/strict";
import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, readlinkSync } from "node:fs";
import * as path from "node:path";
import { type TestContext, test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { DebugClient } from "@vscode/debugadapter-testsupport";
import type { DebugProtocol } from "@vscode/debugprotocol";

const MONKEYC = process.env.MONKEYC ?? path.resolve("../../bin/monkeyc");
const PROGRAMS = path.resolve("test/programs");
const PATIENCE = 300_000;
const THREAD = { threadId: 1 };

function lineOf(file: string, comment: string): number {
  const lines = readFileSync(path.join(PROGRAMS, file), "utf8").split("\n");
  const index = lines.findIndex((line) => line.endsWith(`' ${comment}`));
  assert.notEqual(index, -1, comment);
  return index + 1;
}

class Editor extends DebugClient {
  readonly adapter: ChildProcessWithoutNullStreams = spawn(MONKEYC, ["dap"]);
  printed = "";
  frames: DebugProtocol.StackFrame[] = [];

  constructor(context: TestContext) {
    super("", "", "monkey");
    this.defaultTimeout = PATIENCE;
    this.connect(this.adapter.stdout, this.adapter.stdin);
    this.adapter.stderr.pipe(process.stderr);
    this.on("output", (event: DebugProtocol.OutputEvent) => {
      this.printed += event.body.output;
    });
    context.after(() => this.adapter.stdin.end());
  }

  async open(attributes: object): Promise<void> {
    await Promise.all([this.event("initialized"), this.initializeRequest()]);
    await this.launchRequest({ cwd: PROGRAMS, ...attributes } as DebugProtocol.LaunchRequestArguments);
  }

  async event(name: string): Promise<DebugProtocol.Event["body"]> {
    const [event] = await once(this, name, { signal: AbortSignal.timeout(PATIENCE) });
    return event.body;
  }

  async breakAt(file: string, ...lines: number[]): Promise<DebugProtocol.Breakpoint[]> {
    const source = { path: path.join(PROGRAMS, file) };
    return (await this.setBreakpointsRequest({ source, breakpoints: lines.map((line) => ({ line })) })).body
      .breakpoints;
  }

  /** Sends a request that sets the program going, and gives the reason, routine and comment of the next stop. */
  async go(request: string): Promise<string> {
    const [stop] = await Promise.all([this.event("stopped"), this.send(request, THREAD)]);
    this.frames = (await this.stackTraceRequest(THREAD)).body.stackFrames;
    const top = this.frames.find((frame) => frame.source?.path);
    const text = readFileSync(top?.source?.path ?? "", "utf8").split("\n")[(top?.line ?? 0) - 1];
    return `${stop.reason} ${top?.name}: ${text?.split("' ")[1]}`;
  }

  async finish(request: string): Promise<number> {
    const [exit] = await Promise.all([this.event("exited"), this.event("terminated"), this.send(request, THREAD)]);
    return exit.exitCode;
  }

  async locals(): Promise<string[]> {
    const [scope] = (await this.scopesRequest({ frameId: this.frames[0]?.id ?? 0 })).body.scopes;
    const shown = await this.variablesRequest({ variablesReference: scope?.variablesReference ?? 0 });
    return shown.body.variables.map((variable) => `${variable.name}=${variable.value}`);
  }

  async cause(): Promise<string | undefined> {
    return (await this.exceptionInfoRequest(THREAD)).body.description;
  }

  /** The process of the program, which is the adapter's only child. */
  programPid(): number {
    const tasks = `/proc/${this.adapter.pid}/task`;
    const children = readdirSync(tasks).flatMap((task) => readProc(`${tasks}/${task}/children`).match(/\d+/g) ?? []);
    assert.equal(children.length, 1);
    return Number(children[0]);
  }
}

/** Empty once the process or thread has gone. */
function readProc(file: string): string {
  try {
    return readFileSync(file, "utf8");
  } catch {
    return "";
  }
}

/** The local address and the state of each TCP socket that a process holds. */
function socketsOf(pid: number | undefined): string[] {
  const held = readdirSync(`/proc/${pid}/fd`).map((fd) => readlinkSync(`/proc/${pid}/fd/${fd}`));
  return ["tcp", "tcp6"]
    .flatMap((table) => readProc(`/proc/${pid}/net/${table}`).trim().split("\n"))
    .map((row) => row.trim().split(/\s+/))
    .filter((row) => held.includes(`socket:[${row[9]}]`))
    .map((row) => `${row[1]?.includes("0100007F:") ? "loopback" : row[1]} ${row[3] === "01" ? "connected" : row[3]}`);
}

test("breakpoints, DebugStop and a run-time error each stop the program", async (context) => {
  const editor = new Editor(context);
  await editor.open({ program: "tour.monkey" });
  const put = lineOf("tour.monkey", "put");
  const [moved, unused] = await editor.breakAt("tour.monkey", put - 1, lineOf("tour.monkey", "unused"));
  assert.deepEqual([moved?.verified, moved?.line, unused?.verified], [true, put, false]);
  // Another module has the same file name, and code on the same line.
  await editor.breakAt("a/util.monkey", lineOf("a/util.monkey", "twice"));

  assert.equal(await editor.go("configurationDone"), "breakpoint Twice: twice");
  assert.equal(await editor.go("continue"), "breakpoint Box<Int>.Put: put");
  assert.deepEqual(await editor.locals(), ["Self=Box<Int>", "value=4"]);
  assert.deepEqual(
    editor.frames.map((frame) => frame.name),
    ["Box<Int>.Put", "Main"],
  );
  assert.deepEqual((await editor.stackTraceRequest({ ...THREAD, startFrame: 1 })).body.stackFrames, [editor.frames[1]]);
  assert.equal(await editor.go("continue"), "breakpoint Box<String>.Put: put");
  assert.equal(await editor.go("continue"), "DebugStop Main: stop");
  assert.equal((await editor.locals())[0], 'words=Shortest (2) ["a", "bb"]');
  assert.equal(await editor.go("next"), "step Main: none");
  assert.equal(await editor.go("continue"), "exception Main: fail");
  assert.equal(await editor.cause(), "null access: cannot assign field 'item'");
  assert.equal(await editor.finish("continue"), 1);
  assert.match(editor.printed, /^caught é\nruntime error: null access/);
});

test("steps stay in the user's code", async (context) => {
  const editor = new Editor(context);
  await editor.open({ program: "tour.monkey", stopOnEntry: true });
  assert.equal(await editor.go("configurationDone"), "entry Main: first");
  assert.equal(await editor.go("next"), "step Main: add");
  assert.equal(await editor.go("stepIn"), "step Main: add again");
  assert.equal(await editor.go("next"), "step Main: sort");
  assert.equal(await editor.go("stepIn"), "step Shortest.Compare: compare");
  assert.equal(await editor.go("stepOut"), "step Main: sort");
  assert.equal(await editor.go("next"), "step Main: boxes");
  assert.equal(await editor.go("next"), "step Main: numbers");
  assert.equal(await editor.go("stepIn"), "step Twice: twice");
  assert.equal(await editor.go("stepOut"), "step Main: numbers");
  assert.equal(await editor.go("next"), "step Main: texts");
});

test("a game is stepped from one event to the next, and stops at its error", async (context) => {
  const editor = new Editor(context);
  await editor.open({ program: "game.monkey" });
  await editor.breakAt("game.monkey", lineOf("game.monkey", "update"));
  assert.equal(await editor.go("configurationDone"), "breakpoint Game.OnUpdate: update");
  await editor.breakAt("game.monkey");
  let place = await editor.go("next");
  // A game that has fallen behind updates several times before it draws.
  for (let tries = 0; tries < 20 && place.includes("OnUpdate"); tries++) {
    place = await editor.go("next");
  }
  assert.equal(place, "step Game.OnRender: render");
  assert.equal(await editor.go("continue"), "exception Game.OnRender: fail");
  assert.equal(await editor.finish("continue"), 1);
});

test("an error in a standard module shows that module's text", async (context) => {
  const editor = new Editor(context);
  await editor.open({ program: "misuse.monkey", args: ["pop"] });
  assert.equal(await editor.go("configurationDone"), "exception Main: pop");
  const source = editor.frames[0]?.source;
  const text = await editor.sourceRequest({ source, sourceReference: source?.sourceReference ?? 0 });
  assert.match(text.body.content, /Class Stack<T>/);
});

for (const [argument, cause] of [
  ["throw", "uncaught Oops"],
  ["recurse", "stack overflow"],
]) {
  test(`it stops at ${cause}`, async (context) => {
    const editor = new Editor(context);
    // Interpreted frames are larger, so that fewer fill the stack.
    await editor.open({ program: "misuse.monkey", args: [argument], jvmOptions: ["-Xint"] });
    assert.match(await editor.go("configurationDone"), /^exception/);
    assert.equal(await editor.cause(), cause);
  });
}

test("a bad launch says why, and a plain run passes everything on", async (context) => {
  const editor = new Editor(context);
  await assert.rejects(editor.open({ program: "a/util.monkey" }), /does not build[\s\S]*Main/);
  await assert.rejects(editor.send("launch", { cwd: PROGRAMS }), /no program was given/);
  await assert.rejects(editor.send("launch", { program: "x.monkey", args: "a" }), /wrong type/);
  await assert.rejects(editor.send("launch", { program: "x.monkey", options: ["--nonsense"] }), /unknown option/);
  await assert.rejects(editor.send("next", THREAD), /no program/);
  editor.printed = "";
  const run = { program: "misuse.monkey", cwd: PROGRAMS, args: ['a "b" '], env: { WHO: "me" }, noDebug: true };
  const [exit] = await Promise.all([editor.event("exited"), editor.send("launch", run)]);
  assert.deepEqual([exit.exitCode, editor.printed], [3, 'a "b" me programs\n']);
});

const ENDINGS: Record<string, (editor: Editor) => unknown> = {
  "a disconnect": (editor) => editor.disconnectRequest(),
  "a closed stream": (editor) => editor.adapter.stdin.end(),
  "a killed adapter": (editor) => editor.adapter.kill("SIGKILL"),
};

for (const [name, end] of Object.entries(ENDINGS)) {
  test(`the program listens on no port, and ends with ${name}`, async (context) => {
    const editor = new Editor(context);
    await editor.open({ program: "endless.cxs" });
    await Promise.all([editor.event("output"), editor.configurationDoneRequest()]);
    assert.match(await editor.go("pause"), /^pause Main/);
    const program = editor.programPid();
    assert.deepEqual(socketsOf(program), ["loopback connected"]);
    assert.deepEqual(socketsOf(editor.adapter.pid), ["loopback connected"]);

    await Promise.all([once(editor.adapter, "exit"), end(editor)]);
    const isRunning = () => readProc(`/proc/${program}/cmdline`) !== "";
    for (let waited = 0; waited < 200 && isRunning(); waited++) {
      await sleep(100);
    }
    assert.equal(isRunning(), false);
  });
}
