import { execSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { expect, onTestFinished, test } from "vitest";
import { temporaryFolder } from "../support/folders";

const ADDRESS = "https://works.example/tools/dopusk/";

/** Packs the present build and installs it, with no network, in a new folder. */
function installed() {
  // Without its scripts, packing does not rebuild the site under the other tests.
  const description = { ...JSON.parse(readFileSync("package.json", "utf8")), scripts: {} };
  const source = temporaryFolder({ "package.json": JSON.stringify(description) });
  cpSync("dist", join(source, "dist"), { recursive: true });
  const folder = temporaryFolder({ "package.json": "{}" });
  const archive = execSync(`npm pack --silent "${source}"`, { cwd: folder, encoding: "utf8" }).trim();
  execSync(`npm install --offline --no-audit --silent ./${archive}`, { cwd: folder });
  return { folder, command: join(folder, "node_modules/dopusk", description.bin.dopusk) };
}

test("the packed command exports and serves the site, with nothing else installed", async () => {
  const { folder, command } = installed();
  expect(readdirSync(join(folder, "node_modules")).filter((name) => !name.startsWith("."))).toEqual(["dopusk"]);

  execSync(`npm exec --offline -- dopusk export site --url ${ADDRESS}`, { cwd: folder });
  for (const file of ["manifest.xml", "functions.json", "functions.ru.json"]) {
    const text = readFileSync(join(folder, "site", file), "utf8");
    expect(text).toContain(ADDRESS);
    expect(text).not.toContain("localhost");
  }
  for (const page of ["index.html", "taskpane.html"]) {
    const links = readFileSync(join(folder, "site", page), "utf8").matchAll(/(?:src|href)="(?!https:|data:)([^"]*)"/g);
    for (const [, link] of links)
      expect(/^\w/.test(link) && existsSync(join(folder, "site", link.split("?")[0])), link).toBe(true);
  }

  const refused = spawnSync(process.execPath, [command, "export", ".", "--url", ADDRESS], {
    cwd: folder,
    encoding: "utf8",
    env: { ...process.env, DOPUSK_LANG: "ru" },
  });
  expect(refused).toMatchObject({ status: 1, stderr: expect.stringMatching(/^Ничего не записано.*\n$/) });

  const server = spawn(process.execPath, [command, "serve", "--port", "0"], { cwd: folder });
  onTestFinished(() => server.kill());
  const [line] = await once(createInterface(server.stdout), "line");
  const [address] = /http:\S+/.exec(line);
  for (const path of ["", "taskpane.html", "functions.js", "functions.json", "help/ru/functions.html"]) {
    expect((await fetch(address + path, { method: "HEAD" })).status, path).toBe(200);
  }
  expect(await (await fetch(`${address}manifest.xml`)).text()).toContain(`"${address}taskpane.html"`);
});
