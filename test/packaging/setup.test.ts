import { execSync, spawnSync } from "node:child_process";
import { chmodSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { describe, expect, test } from "vitest";
import { temporaryFolder } from "../support/folders";

const project = (files = {}, node = ">=20") =>
  temporaryFolder({
    "package.json": JSON.stringify({ engines: { node } }),
    "package-lock.json": JSON.stringify({
      packages: { "": {}, "node_modules/a": { version: "2.0.0" }, "node_modules/b": { optional: true } },
    }),
    ...files,
  });

/** Runs the set-up step with a stand-in for npm that only prints how it was called. */
function setUp(cwd) {
  const PATH = temporaryFolder({ npm: '#!/bin/sh\necho "called npm $*"' });
  chmodSync(join(PATH, "npm"), 0o755);
  return spawnSync(process.execPath, [resolve("scripts/setup.js")], { cwd, env: { PATH }, encoding: "utf8" });
}

describe.skipIf(process.platform === "win32")("the set-up step", () => {
  test("installs on a fresh clone", () => {
    expect(setUp(project())).toMatchObject({ status: 0, stdout: "", stderr: expect.stringContaining("called npm ci") });
  });

  test("updates an outdated install, and leaves a current one alone", () => {
    const withVersion = (version) => project({ "node_modules/a/package.json": JSON.stringify({ version }) });
    expect(setUp(withVersion("1.0.0")).stderr).toContain("called npm install --no-save");
    expect(setUp(withVersion("2.0.0"))).toMatchObject({ status: 0, stderr: "" });
  });

  test("never installs into a linked node_modules", () => {
    const [folder, shared] = [project(), temporaryFolder({ kept: "" })];
    symlinkSync(shared, join(folder, "node_modules"));
    const { status, stderr } = setUp(folder);
    expect([status, stderr.includes("it is a link"), stderr.includes("called npm")]).toEqual([0, true, false]);
    expect(readdirSync(join(folder, "node_modules"))).toEqual(["kept"]);
  });

  test("lets a global install from a git address outlive npm's temporary clone", () => {
    const repository = temporaryFolder({
      "package.json": JSON.stringify({
        name: "sample",
        version: "1.0.0",
        type: "module",
        bin: { sample: "built.js" },
        engines: { node: ">=20" },
        scripts: { prepare: "node setup.js && cp source.js built.js" },
      }),
      "package-lock.json": JSON.stringify({ packages: {} }),
      "setup.js": readFileSync("scripts/setup.js"),
      "source.js": '#!/usr/bin/env node\nconsole.log("installed");',
    });
    execSync("git init -q && git add . && git -c user.name=test -c user.email= commit -qm Sample", { cwd: repository });
    const prefix = temporaryFolder();
    execSync(`npm install --global --offline --silent --prefix ${prefix} git+file://${repository}`);
    expect(execSync(join(prefix, "bin/sample"), { encoding: "utf8" })).toBe("installed\n");
  });

  test("names the Node.js that it needs", () => {
    expect(setUp(project({}, ">=100.1"))).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("Node.js 100.1"),
    });
  });
});

test("the lock file is tied to no registry", () => {
  expect(readFileSync("package-lock.json", "utf8")).not.toContain('"resolved"');
});
