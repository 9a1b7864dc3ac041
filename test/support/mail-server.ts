import { once } from "node:events";
import { text } from "node:stream/consumers";
import { SMTPServer } from "smtp-server";

export const PUBLIC_URL = "https://homework.test.example";
/** The server refuses mail for this domain. */
export const REFUSED_DOMAIN = "refused.example";

/** A real SMTP server on loopback that asks for a password and keeps what it is sent. */
export async function startMailServer() {
  const inbox: { to: string[]; message: string }[] = [];
  const server = new SMTPServer({
    disabledCommands: ["STARTTLS"],
    disableReverseLookup: true,
    allowInsecureAuth: true,
    closeTimeout: 100,
    onAuth: ({ username, password }, _, done) =>
      password === "p@ss/word" ? done(null, { user: username }) : done(new Error("Wrong password")),
    onRcptTo: ({ address }, _, done) => done(address.endsWith(REFUSED_DOMAIN) ? new Error("No such user") : null),
    async onData(stream, { envelope }, done) {
      // Quoted-printable text breaks its long lines with "=".
      const message = (await text(stream)).replaceAll("=\r\n", "");
      inbox.push({ to: envelope.rcptTo.map(({ address }) => address), message });
      done();
    },
  });
  const socket = server.listen(0, "127.0.0.1");
  await once(socket, "listening");
  return {
    environment: {
      SMTP_URL: `smtp://tieline:p%40ss%2Fword@127.0.0.1:${socket.address().port}`,
      MAIL_FROM: "Tieline <homework@test.example>",
      AUTH_URL: PUBLIC_URL,
    },
    /** The link in each mail to the address, oldest first. */
    linksTo: (address: string) =>
      inbox.filter(({ to }) => to.includes(address)).map(({ message }) => /https?:\/\/\S+/.exec(message)?.[0] ?? ""),
    stop: () => new Promise((resolve) => server.close(resolve)),
  };
}
