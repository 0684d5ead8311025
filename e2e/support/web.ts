import { once } from "node:events";
import http from "node:http";
import https from "node:https";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";
import { generate } from "selfsigned";

export interface Visit {
  url: URL;
  method: string;
  headers: http.IncomingHttpHeaders;
  body: Buffer;
}

export interface Reply {
  status?: number;
  /** HTML in UTF-8 unless given. */
  type?: string;
  headers?: Record<string, string>;
  body?: string | Uint8Array;
}

/** Return nothing to take over `response`: to hang, to trickle or to cut the connection. */
export type Route = (
  visit: Visit,
  response: http.ServerResponse,
) => string | Reply | undefined | Promise<string | Reply | undefined>;

const certificate = generate([{ name: "commonName", value: "loopback" }], {
  keyType: "ec",
  algorithm: "sha256",
});

/** The whole web, as a browser under test sees it: every host resolves to these loopback servers. */
export class Web {
  readonly visits: Visit[] = [];
  readonly ports = { http: 0, https: 0 };
  readonly #routes: [prefix: string, route: Route][] = [];
  readonly #servers: http.Server[] = [];

  static async start(): Promise<Web> {
    const web = new Web();
    const { private: key, cert } = await certificate;
    const answer = web.#answer.bind(web);
    web.ports.http = await web.#listen(http.createServer((...exchange) => answer("http", ...exchange)));
    web.ports.https = await web.#listen(
      https.createServer({ key, cert }, (...exchange) => answer("https", ...exchange)),
    );
    return web;
  }

  /** Answers the addresses that start with `prefix`. The latest route wins; the rest get 404. */
  serve(prefix: string, reply: string | Reply | Route): void {
    this.#routes.unshift([prefix, typeof reply === "function" ? reply : () => reply]);
  }

  visitsTo(prefix: string): Visit[] {
    return this.visits.filter(({ url }) => url.href.startsWith(prefix));
  }

  close(): void {
    for (const server of this.#servers) server.close().closeAllConnections();
  }

  async #listen(server: http.Server): Promise<number> {
    this.#servers.push(server);
    await once(server.listen(0, "127.0.0.1"), "listening");
    return (server.address() as AddressInfo).port;
  }

  async #answer(scheme: string, request: http.IncomingMessage, response: http.ServerResponse): Promise<void> {
    const { headers, method = "GET" } = request;
    const url = new URL(`${scheme}://${headers.host}${request.url}`);
    const visit = { url, method, headers, body: await buffer(request).catch(() => Buffer.alloc(0)) };
    this.visits.push(visit);
    const route = this.#routes.find(([prefix]) => url.href.startsWith(prefix))?.[1];
    const answered = route
      ? await route(visit, response)
      : { status: url.pathname === "/favicon.ico" ? 204 : 404 };
    if (answered === undefined) return;
    const reply: Reply = typeof answered === "string" ? { body: answered } : answered;
    response.writeHead(reply.status ?? 200, {
      "content-type": reply.type ?? "text/html; charset=utf-8",
      ...reply.headers,
    });
    response.end(reply.body);
  }
}
