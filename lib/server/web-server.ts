import { once } from "node:events";
import { createServer, type RequestListener, type Server } from "node:http";
import { isIPv6, type AddressInfo } from "node:net";
import { errorCode, errorMessage, StartupError } from "./startup-error.ts";
import { waitUntil } from "./wait-until.ts";

const DRAIN_TIMEOUT_MS = 5000;
const EVERY_INTERFACE = ["0.0.0.0", "::"];

export interface Address {
  host: string;
  port: number;
}

export interface WebServer {
  /** Where a browser on this machine finds it. */
  url: URL;
  serve(handler: RequestListener): void;
  /** Lets the requests in hand finish, for a few seconds at most. */
  close(): Promise<void>;
}

/** Takes the port at once, so that a taken one is reported before any slow step, and answers 503 until `serve`. */
export async function listen({ host, port }: Address): Promise<WebServer> {
  let handler: RequestListener = notReady;
  let requestsInHand = 0;
  const server = createServer((request, response) => {
    requestsInHand++;
    response.once("close", () => requestsInHand--);
    handler(request, response);
  });
  await once(server.listen(port, host), "listening").catch((error: unknown) => {
    throw new StartupError(explainListenError(error, { host, port }));
  });

  return {
    url: localUrl(host, server),
    serve(app) {
      handler = app;
    },
    async close() {
      handler = notReady;
      server.close();
      await waitUntil(() => requestsInHand === 0, { timeoutMs: DRAIN_TIMEOUT_MS });
      server.closeAllConnections();
    },
  };
}

const notReady: RequestListener = (_request, response) => {
  response.writeHead(503, { "Content-Type": "text/plain", "Retry-After": "3", Connection: "close" });
  response.end("Tieline is starting or stopping. Try again in a moment.\n");
};

function localUrl(host: string, server: Server): URL {
  const { port } = server.address() as AddressInfo;
  const name = EVERY_INTERFACE.includes(host) ? "127.0.0.1" : host;
  return new URL(`http://${isIPv6(name) ? `[${name}]` : name}:${port}`);
}

function explainListenError(error: unknown, { host, port }: Address): string {
  switch (errorCode(error)) {
    case "EADDRINUSE":
      return `Port ${port} is already in use on ${host}. Stop the program that has it, or choose another with --port (npm start -- --port N).`;
    case "EACCES":
      return `This user may not listen on port ${port}. Choose one above 1023 with --port.`;
    default:
      return `Cannot listen on ${host} (${errorMessage(error)}). --host must be an address of this machine.`;
  }
}
