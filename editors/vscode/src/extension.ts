import * as vscode from "vscode";
import { LanguageClient } from "vscode-languageclient/node";
import { chooseTarget, commandFor, findLauncher } from "./setup";

const LANGUAGES = ["monkey", "cerberus", "shoo", "bookmonkey", "monkeyscript"];
const IS_WINDOWS = process.platform === "win32";
const NOT_FOUND = "monkeyc was not found. Put its bin folder on the PATH, or give its full path as monkeyc.path.";
const DEFAULT_LAUNCH = { type: "monkey", request: "launch", name: "Monkey program" };

let client: LanguageClient | undefined;

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const watcher = vscode.workspace.createFileSystemWatcher("**/{*.monkey,*.cxs,monkey.toml}");
  // One restart waits for another, so that no server is left behind.
  let latest = Promise.resolve();
  const restart = () => {
    latest = latest.catch(() => {}).then(() => restartServer(watcher));
    return latest;
  };
  context.subscriptions.push(
    watcher,
    vscode.workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("monkeyc") && restart()),
    vscode.commands.registerCommand("monkeyc.restart", restart),
    vscode.commands.registerCommand("monkeyc.run", () => launch(true)),
    vscode.commands.registerCommand("monkeyc.debug", () => launch(false)),
    vscode.debug.registerDebugConfigurationProvider("monkey", {
      // F5 with no launch.json gives a configuration with no type.
      resolveDebugConfiguration: (_, given) => ({ ...DEFAULT_LAUNCH, ...given }),
      resolveDebugConfigurationWithSubstitutedVariables: completeLaunch,
    }),
    vscode.debug.registerDebugAdapterDescriptorFactory("monkey", { createDebugAdapterDescriptor: adapterFor }),
  );
  // Debugging does not wait for the server, and the client reports its own failure to start.
  restart().catch(() => {});
}

export async function deactivate(): Promise<void> {
  const running = client;
  client = undefined;
  if (running?.needsStop()) {
    await running.dispose();
  }
}

function launcher(): string | undefined {
  const setting = vscode.workspace.getConfiguration("monkeyc").get("path", "");
  return findLauncher(setting, process.env.PATH ?? "", IS_WINDOWS);
}

function modulePathOptions(): string[] {
  const folders = vscode.workspace.getConfiguration("monkeyc").get<string[]>("modulePath", []);
  return folders.flatMap((folder) => ["--modpath", folder]);
}

async function restartServer(watcher: vscode.FileSystemWatcher): Promise<void> {
  await deactivate();
  const monkeyc = launcher();
  if (!monkeyc) {
    void vscode.window.showErrorMessage(NOT_FOUND, "Open Settings").then((choice) => {
      return choice && vscode.commands.executeCommand("workbench.action.openSettings", "monkeyc.path");
    });
    return;
  }
  client = new LanguageClient("monkeyc", "monkeyc", commandFor(monkeyc, ["lsp", ...modulePathOptions()], IS_WINDOWS), {
    documentSelector: LANGUAGES.flatMap((language) => ["file", "untitled"].map((scheme) => ({ language, scheme }))),
    synchronize: { fileEvents: watcher },
  });
  await client.start();
}

function launch(noDebug: boolean): Thenable<boolean> {
  const open = vscode.window.activeTextEditor?.document.uri;
  const folder = open && vscode.workspace.getWorkspaceFolder(open);
  return vscode.debug.startDebugging(folder, { ...DEFAULT_LAUNCH, noDebug }, { noDebug });
}

function completeLaunch(
  folder: vscode.WorkspaceFolder | undefined,
  given: vscode.DebugConfiguration,
): vscode.DebugConfiguration | undefined {
  const open = vscode.window.activeTextEditor?.document;
  const file = open?.uri.scheme === "file" && LANGUAGES.includes(open.languageId) ? open.fileName : undefined;
  const target = chooseTarget({ program: given.program, cwd: given.cwd }, file, folder?.uri.fsPath);
  if (!target) {
    void vscode.window.showErrorMessage("There is no program to run. Open its main file, and save it if it is new.");
    return undefined;
  }
  return { ...given, ...target, options: [...(given.options ?? []), ...modulePathOptions()] };
}

function adapterFor(session: vscode.DebugSession): vscode.DebugAdapterExecutable {
  const monkeyc = launcher();
  if (!monkeyc) {
    throw new Error(NOT_FOUND);
  }
  // VS Code knows how to start a .cmd file.
  const folder = session.workspaceFolder ?? vscode.workspace.workspaceFolders?.[0];
  return new vscode.DebugAdapterExecutable(monkeyc, ["dap"], { cwd: folder?.uri.fsPath });
}
