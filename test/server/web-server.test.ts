import type { ServerResponse } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { listen } from "../../lib/server/web-server.ts";

test("answers 503 until it has an app to serve", async () => {
  const web = await listen({ host: "127.0.0.1", port: 0 });
  onTestFinished(web.close);
  expect((await fetch(web.url)).status).toBe(503);
  web.serve((_request, response) => response.end());
  expect((await fetch(web.url)).status).toBe(200);
});

test("finishes the request in hand before it closes", async () => {
  const web = await listen({ host: "127.0.0.1", port: 0 });
  const received = new Promise<ServerResponse>((resolve) => web.serve((_request, response) => resolve(response)));
  const reply = fetch(web.url);
  const response = await received;
  const closed = web.close();
  setTimeout(() => response.end("saved"), 200);
  expect(await (await reply).text()).toBe("saved");
  await closed;
});
