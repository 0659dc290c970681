import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import * as path from "node:path";
import { after, test } from "node:test";
import { chooseTarget, commandFor, findLauncher } from "../src/setup";

const root = mkdtempSync(path.join(tmpdir(), "monkeyc-vscode-"));
const at = (name: string) => path.join(root, name);
for (const file of ["bin/monkeyc", "bin/monkeyc.cmd", "game/monkey.toml", "game/src/ship.monkey", "lone/a.monkey"]) {
  mkdirSync(path.dirname(at(file)), { recursive: true });
  writeFileSync(at(file), "");
}
after(() => rmSync(root, { recursive: true }));

test("the launcher is the setting's, or the first on the PATH", () => {
  const searchPath = [at("lone"), at("bin")].join(path.delimiter);
  assert.equal(findLauncher("", searchPath, false), at("bin/monkeyc"));
  assert.equal(findLauncher("", searchPath, true), at("bin/monkeyc.cmd"));
  assert.equal(findLauncher(at("bin/monkeyc"), "", true), at("bin/monkeyc.cmd"));
  assert.equal(findLauncher(at("bin"), searchPath, false), undefined);
  assert.equal(findLauncher("", path.relative(".", at("bin")), false), undefined);
});

test("on Windows no word is part of the shell's line", () => {
  const { command, options } = commandFor("C:\\a & b\\monkeyc.cmd", ["C:\\100%\\"], true);
  assert.equal(command, '"%MONKEYC_WORD_0%" "%MONKEYC_WORD_1%"');
  assert.equal(options.env.MONKEYC_WORD_0, "C:\\a & b\\monkeyc.cmd");
  assert.equal(options.env.MONKEYC_WORD_1, "C:\\100%\\\\");
});

test("a launch runs its own program, or the project, or the open file", () => {
  assert.deepEqual(chooseTarget({ program: "x.monkey" }, at("lone/a.monkey"), root), {
    program: "x.monkey",
    cwd: root,
  });
  assert.deepEqual(chooseTarget({}, at("game/src/ship.monkey"), root), { cwd: at("game") });
  assert.deepEqual(chooseTarget({ cwd: "game" }, undefined, root), { cwd: at("game") });
  assert.deepEqual(chooseTarget({}, at("lone/a.monkey"), root), { program: at("lone/a.monkey"), cwd: at("lone") });
  assert.equal(chooseTarget({}, undefined, root), undefined);
});
