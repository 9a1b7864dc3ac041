import { AppRouterContext } from "next/dist/shared/lib/app-router-context.shared-runtime";
import { PathnameContext } from "next/dist/shared/lib/hooks-client-context.shared-runtime";
import { NextRequest } from "next/server";
import { createElement, type ReactNode } from "react";
import { prerender } from "react-dom/static";
import type { Login } from "../../../lib/course/accounts/account-fields.ts";
import { PUBLIC_URL } from "../../support/mail-server.ts";
import type { Course, Ids } from "./course.ts";
import { importSource, layoutsOf } from "./entry-points.ts";
import { requestHeaders } from "./next-request.ts";
import type { Role } from "./roles.ts";

export interface Reply {
  isRefused: boolean;
  text: string;
}

/** Ids are taken from `ids` alone, so that the test can put others in their place. */
type Input<Value> = (ids: Ids, course: Course, asker: Login) => Value;

interface Options {
  /** Tells the rows of one entry point apart. */
  when?: string;
  given?: (course: Course) => Promise<unknown>;
  /** What every success must change. */
  writes?: string;
  /** The input is a code or a link, whose holder is told what it opens. */
  isByLink?: boolean;
  /** What is not there is passed over and not refused, since a colleague may have just removed it. */
  skipsUnknownIds?: boolean;
}

export interface Row extends Options {
  file: string;
  name: string;
  may: readonly Role[];
  /** A valid request, as `send` takes it. */
  input: Input<unknown>;
  send(input: unknown): Promise<Reply>;
}

type Addressed = Options & { params?: Input<object> };

const REFUSING_STATUSES = [401, 403, 404];

export function page(address: string, may: Row["may"], options: Addressed = {}): Row {
  const file = `app${address === "/" ? "" : address}/page.tsx`;
  const input: Row["input"] = (...from) => paramsOf(address, from[0], options.params?.(...from));
  const send = async (params: object) => {
    const props = { params: Promise.resolve(params), searchParams: Promise.resolve({}) };
    const content = createElement((await importSource(file)).default, props);
    const reply = await render(file, props, content).then((text) => ({ isRefused: false, text }), replyToSignal);
    // The layouts are sent around a refusal too.
    return reply.isRefused ? { ...reply, text: await render(file, props, null) } : reply;
  };
  return { ...options, file, name: "default", may, input, send };
}

/** `request` is a method and an address. A body that is no form is sent as JSON. */
export function route(
  request: string,
  may: Row["may"],
  options: Addressed & { body?: Input<unknown>; at?: string; cookie?: string } = {},
): Row {
  const [method, address] = request.split(" ");
  const file = `app${address}/route.ts`;
  const input: Row["input"] = (...from) => ({
    params: Promise.resolve(paramsOf(address, from[0], options.params?.(...from))),
    content: options.body?.(...from),
  });
  const send = async ({ params, content }) => {
    const headers = requestHeaders();
    if (options.cookie) headers.append("cookie", options.cookie);
    const isJson = content !== undefined && !(content instanceof FormData);
    if (isJson) headers.set("content-type", "application/json");
    const body = isJson ? JSON.stringify(content) : content;
    const sent = new NextRequest(PUBLIC_URL + (options.at ?? address), { method, headers, body });
    const response: Response = await (await importSource(file))[method](sent, { params });
    const [isRefused, text] = [isRefusal(response), await response.text()];
    if (!isRefused && response.status >= 400) throw new Error(`Status ${response.status}: ${text}`);
    return { isRefused, text };
  };
  return { ...options, file, name: method, may, input, send };
}

/** Makes rows for the actions of one folder. Unless a row says otherwise, its action must write to the audit log. */
export function actionsOf(folder: string) {
  const file = `app${folder}/actions.ts`;
  return (
    name: string,
    may: Row["may"],
    input: Input<unknown[]>,
    options: Options & { signsOut?: boolean } = {},
  ): Row => {
    const send = async (args: unknown[]) => {
      const action = (await importSource(file))[name];
      return action(...args).then(
        (state) => ({ isRefused: state.error !== undefined, text: JSON.stringify(state) }),
        (signal) => replyToSignal(signal, options.signsOut),
      );
    };
    return { writes: "AuditEntry", ...options, file, name, may, input, send };
  };
}

export function formOf(fields: Record<string, string | Blob>) {
  const form = new FormData();
  for (const [name, value] of Object.entries(fields)) form.set(name, value);
  return form;
}

/** The last two arguments of a form's action. */
export function submitted(fields: Record<string, string | Blob>) {
  return [{}, formOf(fields)];
}

function isRefusal({ status, headers }: Response) {
  return REFUSING_STATUSES.includes(status) || (headers.get("location") ?? "").startsWith("/sign-in");
}

function paramsOf(address: string, ids: Ids, named: object = {}) {
  const names = [...address.matchAll(/\[(\w+)\]/g)].map(([, name]) => name);
  return Object.fromEntries(names.map((name) => [name, named[name] ?? ids[name]]));
}

/** Next's `notFound` and `redirect` throw. Anything else that is thrown is a fault, and no refusal. */
function replyToSignal(signal: Error & { digest?: string }, signsOut = false): Reply {
  const [kind, status, target] = signal.digest?.split(";") ?? [];
  if (kind === "NEXT_HTTP_ERROR_FALLBACK" && status === "404") return { isRefused: true, text: "" };
  if (kind !== "NEXT_REDIRECT") throw signal;
  return { isRefused: target.startsWith(signsOut ? "/sign-in?" : "/sign-in"), text: target };
}

async function render(file: string, props: object, content: ReactNode) {
  let tree = content;
  for (const layout of layoutsOf(file)) tree = createElement((await importSource(layout)).default, props, tree);
  const routed = createElement(AppRouterContext, { value: {} }, createElement(PathnameContext, { value: "/" }, tree));
  const errors: unknown[] = [];
  const { prelude } = await prerender(routed, { onError: (error) => void errors.push(error) });
  if (errors.length > 0) throw errors[0];
  return new Response(prelude).text();
}
