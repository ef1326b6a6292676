import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer, type IncomingMessage, type RequestListener, type Server } from "node:http";
import { createServer as createSecureServer } from "node:https";
import { isIPv6, type AddressInfo } from "node:net";
import { hostname } from "node:os";
import sirv from "sirv";
import { commandProblems as problems } from "../locales/cli";
import { addressed, DEVELOPMENT_PORT, holdsAddress, MANIFEST } from "./site";
import { Failure, isSystemError } from "./terminal";

const LOOPBACK = "127.0.0.1";

export interface Serving {
  /** If omitted, the development port or, where that is taken, any free one. */
  readonly port?: number | undefined;
  /** The network address to listen on; loopback if omitted. */
  readonly host?: string | undefined;
  /** Paths of the PEM files that turn HTTPS on. */
  readonly certificate?: { readonly cert: string; readonly key: string } | undefined;
  /** The public address behind a proxy. If omitted, it is whatever address each request was sent to. */
  readonly address?: string | undefined;
}

function requestedAddress({ headers, socket }: IncomingMessage): string | undefined {
  const address = `${"encrypted" in socket ? "https" : "http"}://${headers.host}/`;
  return /^[\w.:[\]-]+$/.test(headers.host ?? "") && URL.canParse(address) ? new URL(address).href : undefined;
}

function listenerFor(site: string, publicAddress: string | undefined): RequestListener {
  // In this mode sirv looks at the disk for each request, so the site can be rebuilt or upgraded while it is served.
  const files = sirv(site, { dev: true, etag: true, extensions: [] });
  return (request, response) => {
    const { method = "", url = "" } = request;
    const [path = ""] = url.split("?");
    const file = path.slice(1);
    const address = publicAddress ?? requestedAddress(request);
    // Excel on the web fetches the metadata from its own origin.
    response.setHeader("Access-Control-Allow-Origin", "*");
    if (method !== "GET" && method !== "HEAD") {
      const headers = { Allow: "GET, HEAD, OPTIONS", "Access-Control-Allow-Headers": "*" };
      response.writeHead(method === "OPTIONS" ? 204 : 405, headers).end();
    } else if (address === undefined) {
      response.writeHead(400).end();
    } else if (holdsAddress(file)) {
      const type = `application/${file === MANIFEST ? "xml" : "json"}; charset=utf-8`;
      const text = addressed(site, file, address);
      response.writeHead(200, { "Content-Type": type, "Cache-Control": "no-cache" }).end(text);
    } else {
      // Office may draw a default icon in place of one that it is not allowed to cache.
      if (path.startsWith("/assets/icon-")) response.setHeader("Cache-Control", "max-age=86400");
      // Nothing here is worth resuming, and sirv throws on a range that runs backwards.
      delete request.headers.range;
      request.url = path.endsWith("/") ? `${path}index.html` : path;
      files(request, response);
    }
  };
}

function serverFor(listener: RequestListener, certificate: Serving["certificate"]): Server {
  if (!certificate) return createServer(listener);
  try {
    return createSecureServer({ cert: readFileSync(certificate.cert), key: readFileSync(certificate.key) }, listener);
  } catch (error) {
    throw new Failure(problems.badCertificate(certificate.cert, certificate.key, (error as Error).message));
  }
}

async function listen(server: Server, host: string, port: number | undefined): Promise<void> {
  const wanted = port ?? DEVELOPMENT_PORT;
  try {
    await once(server.listen(wanted, host), "listening");
  } catch (error) {
    const code = isSystemError(error) ? error.code : undefined;
    if (code !== "EADDRINUSE" && code !== "EACCES") throw new Failure(problems.badHost(host));
    if (port === undefined) return listen(server, host, 0);
    throw new Failure(code === "EACCES" ? problems.portForbidden(wanted) : problems.portTaken(wanted));
  }
}

/** The name under which a browser reaches a server that listens on `host`. */
function nameOf(host: string): string {
  if (host === LOOPBACK) return "localhost";
  if (host === "0.0.0.0" || host === "::") return hostname();
  return isIPv6(host) ? `[${host}]` : host;
}

/** Serves the built site in the folder `site`, and gives the address to open. */
export async function serve(
  site: string,
  options: Serving,
): Promise<{ server: Server; port: number; address: string }> {
  const { host = LOOPBACK, certificate } = options;
  const server = serverFor(listenerFor(site, options.address), certificate);
  await listen(server, host, options.port);
  const { port } = server.address() as AddressInfo;
  const own = new URL(`${certificate ? "https" : "http"}://${nameOf(host)}:${port}`).href;
  return { server, port, address: options.address ?? own };
}
