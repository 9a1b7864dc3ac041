import { z } from "zod";
import { readPublicUrl } from "../public-url.ts";
import { parseSettings, setting, type Environment } from "../setting.ts";
import { StartupError } from "../startup-error.ts";

export interface SmtpServer {
  host: string;
  port: number;
  /** TLS from the first byte. */
  secure: boolean;
  /** Refuse a server that does not offer STARTTLS. */
  requireTLS: boolean;
  auth?: { user: string; pass: string };
}

export interface MailSettings {
  server: SmtpServer;
  from: string;
  /** Links in mail begin with this, and never with anything that a request says. */
  publicUrl: string;
}

const LOOPBACK = ["localhost", "127.0.0.1", "::1"];
const SUBMISSION_PORT = 587;
const SUBMISSION_TLS_PORT = 465;
const SENDER = /^(?:[^<>\p{Cc}]*<[^\s<>@]+@[^\s<>@]+>|[^\s<>@]+@[^\s<>@]+)$/u;

const schema = z.object({
  SMTP_URL: setting(z.string().refine(smtpServerAt, "must look like smtp://user:password@mail.example.edu:587")),
  MAIL_FROM: setting(z.string().regex(SENDER, "must look like Tieline <homework@example.edu>")),
});

/** Null where no mail is to be sent. */
export function readMailSettings(environment: Environment = process.env): MailSettings | null {
  const { SMTP_URL, MAIL_FROM: from } = parseSettings(schema, environment);
  const server = SMTP_URL && smtpServerAt(SMTP_URL);
  if (!server) return null;
  if (!from) throw new StartupError("MAIL_FROM must be set with SMTP_URL: it is the sender of Tieline's mail.");
  const publicUrl = readPublicUrl(environment);
  if (!publicUrl) throw new StartupError("AUTH_URL must be set with SMTP_URL: links in mail begin with it.");
  return { server, from, publicUrl };
}

function smtpServerAt(address: string): SmtpServer | null {
  try {
    const { protocol, hostname, port, username, password, pathname, search, hash } = new URL(address);
    if (!/^smtps?:$/.test(protocol) || !hostname || pathname.length > 1 || search || hash) return null;
    const host = hostname.replace(/^\[|\]$/g, "");
    const secure = protocol === "smtps:";
    const auth = username ? { user: decodeURIComponent(username), pass: decodeURIComponent(password) } : undefined;
    const requireTLS = auth !== undefined && !LOOPBACK.includes(host);
    return { host, port: Number(port || (secure ? SUBMISSION_TLS_PORT : SUBMISSION_PORT)), secure, requireTLS, auth };
  } catch {
    return null;
  }
}
