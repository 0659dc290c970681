// What to start, and how. None of this needs VS Code, so it is tested without it.
import { existsSync, statSync } from "node:fs";
import * as path from "node:path";

/** The launcher's full path, from the setting or else the PATH. The working folder is never searched. */
export function findLauncher(setting: string, searchPath: string, isWindows: boolean): string | undefined {
  const name = isWindows ? "monkeyc.cmd" : "monkeyc";
  const candidates = setting
    ? [...(isWindows ? [`${setting}.cmd`] : []), setting]
    : searchPath.split(path.delimiter).map((folder) => path.join(folder.replaceAll('"', ""), name));
  return candidates.find((file) => path.isAbsolute(file) && existsSync(file) && statSync(file).isFile());
}

export interface Command {
  command: string;
  args: string[];
  options: { shell: boolean; env: NodeJS.ProcessEnv };
}

/** Only a shell runs a .cmd file. The words reach it in variables, so that it reads nothing in them as its own. */
export function commandFor(launcher: string, args: string[], isWindows: boolean): Command {
  if (!isWindows) {
    return { command: launcher, args, options: { shell: false, env: process.env } };
  }
  const words = [launcher, ...args].map((word, index): [string, string] => [
    `MONKEYC_WORD_${index}`,
    word.replaceAll('"', "").replace(/\\+$/, "$&$&"),
  ]);
  return {
    command: words.map(([name]) => `"%${name}%"`).join(" "),
    args: [],
    options: { shell: true, env: { ...process.env, ...Object.fromEntries(words) } },
  };
}

/** The folder of the nearest monkey.toml. */
export function findProject(folder: string): string | undefined {
  if (existsSync(path.join(folder, "monkey.toml"))) {
    return folder;
  }
  return path.dirname(folder) === folder ? undefined : findProject(path.dirname(folder));
}

export interface Target {
  program?: string;
  cwd?: string;
}

/** What a launch that names no program runs: the project, or else the open file. */
export function chooseTarget(given: Target, openFile?: string, workspace?: string): Target | undefined {
  const base = given.cwd ? path.resolve(workspace ?? "", given.cwd) : undefined;
  if (given.program) {
    return { program: given.program, cwd: base ?? workspace ?? path.dirname(given.program) };
  }
  const near = base ?? (openFile ? path.dirname(openFile) : workspace);
  const project = near && findProject(near);
  if (project) {
    return { cwd: base ?? project };
  }
  return openFile && near ? { program: openFile, cwd: near } : undefined;
}
