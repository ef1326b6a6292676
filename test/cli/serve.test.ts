import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import http from "node:http";
import https from "node:https";
import { basename, join } from "node:path";
import { text } from "node:stream/consumers";
import { expect, onTestFinished, test } from "vitest";
import { onPath } from "../../scripts/programs";
import { serve } from "../../src/cli/serve";
import { temporaryFolder } from "../support/folders";
import { smallSite } from "./support";

/** Serves a small site; `get` sends a path just as it is written. */
async function started(options = {}) {
  const served = await serve(smallSite(), { port: 0, ...options });
  onTestFinished(() => served.server.close());
  const get = async (path, more = {}) => {
    const client = options.certificate ? https : http;
    const request = client.request({ host: "localhost", family: 4, port: served.port, path, agent: false, ...more });
    const [response] = await once(request.end(), "response");
    return { status: response.statusCode, headers: response.headers, body: await text(response) };
  };
  return { ...served, get };
}

test("it serves the workbench at the root, on loopback only", async () => {
  const { server, port, address, get } = await started();
  expect(server.address().address).toBe("127.0.0.1");
  expect(address).toBe(`http://localhost:${port}/`);
  expect(await get("/?language=ru")).toMatchObject({ status: 200, body: "workbench" });
  expect(await get("/help/ru/")).toMatchObject({ status: 200, body: "справка" });
  expect((await get("/functions.js")).headers["content-type"]).toBe("text/javascript");
  expect((await get("/assets/icon-32.png")).headers["cache-control"]).toMatch(/^max-age/);
});

test("the manifest and the help links name the address that was asked for", async () => {
  const { address, get } = await started();
  expect((await get("/manifest.xml")).body).toBe(`<Url a="${address}taskpane.html" b="${address}functions.js"/>`);
  const { body } = await get("/functions.ru.json?_=1", { headers: { Host: "shop.example:8443" } });
  expect(JSON.parse(body).helpUrl).toBe("http://shop.example:8443/help/ru/functions.html#kmax");
});

test("behind a proxy they name the public address", async () => {
  const { get } = await started({ address: "https://works.example/dopusk/" });
  expect((await get("/manifest.xml")).body).toContain('"https://works.example/dopusk/taskpane.html"');
});

test.each(["GET", "OPTIONS"])("%s of the metadata is open to other origins", async (method) => {
  const { status, headers } = await (await started()).get("/functions.json", { method });
  expect(status).toBeLessThan(300);
  expect(headers["access-control-allow-origin"]).toBe("*");
});

test("odd requests get an answer, and no file from outside the site", async () => {
  const { get } = await started();
  const outside = basename(temporaryFolder({ "private.txt": "private" }));
  for (const path of ["/missing", "/%", "/%00", "//", `/../${outside}/private.txt`, `/%2e%2e/${outside}/private.txt`]) {
    expect((await get(path)).status, path).toBe(path === "//" ? 200 : 404);
  }
  expect((await get("/", { method: "POST" })).status).toBe(405);
  expect((await get("/manifest.xml", { headers: { Host: 'a"><b' } })).status).toBe(400);
  expect(await get("/", { headers: { Range: "bytes=5-2" } })).toMatchObject({ status: 200, body: "workbench" });
});

test("a port that is taken is named", async () => {
  const { port } = await started();
  await expect(serve(smallSite(), { port })).rejects.toThrow(`Port ${port} is taken`);
});

test("files that are no certificate are refused", async () => {
  const folder = temporaryFolder({ cert: "not PEM", key: "not PEM" });
  const certificate = { cert: join(folder, "cert"), key: join(folder, "key") };
  await expect(serve(smallSite(), { port: 0, certificate })).rejects.toThrow(/matching pair of PEM files/);
});

test.skipIf(onPath("openssl").length === 0)(
  "with a certificate it serves HTTPS, and its manifest says so",
  async () => {
    const folder = temporaryFolder();
    const request = "req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=localhost -out cert -keyout key";
    execFileSync("openssl", request.split(" "), { cwd: folder, stdio: "ignore" });
    const certificate = { cert: join(folder, "cert"), key: join(folder, "key") };
    const { port, address, get } = await started({ certificate });
    expect(address).toBe(`https://localhost:${port}/`);
    expect((await get("/manifest.xml", { ca: readFileSync(certificate.cert) })).body).toContain(
      `${address}taskpane.html`,
    );
  },
);
