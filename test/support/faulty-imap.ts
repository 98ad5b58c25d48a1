import { DateTime } from "luxon";
import { once } from "node:events";
import { createServer } from "node:net";
import { createInterface } from "node:readline";
import { afterTest } from "./postgres.js";

/**
 * One folder, whose mails are `{ raw, at, fault }` by UID. A fault is "refuses", "omits",
 * "unlisted", "nil", "empty", "cuts", "drops", "hangs" or "vanishes". No real server has them on request.
 */
export async function startFaultyImap() {
  const mails = new Map();
  const sockets = new Set();
  const server = createServer({ noDelay: true }, (socket) => {
    sockets.add(socket);
    socket.write("* OK ready\r\n");
    const lines = createInterface({ input: socket }).on("error", () => undefined);
    lines.on("line", (line) => {
      const [tag, ...words] = line.split(" ");
      const ending = answer(socket, mails, words.join(" ").toUpperCase());
      if (ending) socket.write(`${tag} ${ending}\r\n`);
    });
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  afterTest(() => {
    server.close();
    sockets.forEach((socket) => socket.destroy());
  });
  return { mails, url: `imap://abuse:secret@127.0.0.1:${server.address().port}/INBOX` };
}

function answer(socket, mails, request) {
  const say = (line) => socket.write(`* ${line}\r\n`);
  if (request.startsWith("CAPABILITY")) say("CAPABILITY IMAP4rev1");
  if (request.startsWith("LIST")) say('LIST () "/" INBOX');
  if (request.startsWith("EXAMINE")) {
    say("OK [UIDVALIDITY 1] ok");
    say(`OK [UIDNEXT ${Math.max(0, ...mails.keys()) + 1}] ok`);
  }
  if (/^(EXAMINE|NOOP)/.test(request)) say(`${mails.size} EXISTS`);
  if (request.startsWith("UID SEARCH")) say(["SEARCH", ...mails.keys()].join(" "));
  return request.startsWith("UID FETCH") ? fetch(socket, mails, request) : "OK done";
}

function fetch(socket, mails, request) {
  const wantsBody = request.includes("BODY.PEEK[]");
  for (const uid of request.split(" ")[2].split(",").map(Number)) {
    const mail = mails.get(uid);
    if (!mail || mail.fault === "unlisted") continue;
    const fault = wantsBody && mail.fault;
    if (fault === "refuses") return "NO [SERVERBUG] The mail cannot be read";
    if (fault === "drops") return void socket.destroy();
    if (fault === "hangs") return undefined;
    if (fault === "vanishes") mails.delete(uid);
    if (fault === "omits" || fault === "vanishes") continue;
    const time = DateTime.fromJSDate(mail.at, { locale: "en" }).toFormat("dd-MMM-y HH:mm:ss ZZZ");
    const items = [`UID ${uid}`, `RFC822.SIZE ${mail.raw.length}`, `INTERNALDATE "${time}"`];
    if (request.includes("ENVELOPE")) items.push(envelopeOf(uid));
    const cuts = `{10}\r\n${mail.raw.slice(0, 10)}`;
    const body = { nil: "NIL", empty: '""', cuts }[fault] ?? `{${mail.raw.length}}\r\n${mail.raw}`;
    if (wantsBody) items.push(`BODY[] ${body}`);
    socket.write(`* ${uid} FETCH (${items.join(" ")})\r\n`);
    if (fault === "cuts") return "NO Some messages could not be fetched";
  }
  return "OK done";
}

function envelopeOf(uid) {
  return `ENVELOPE (NIL "Mail ${uid}" ((NIL NIL "soc" "bank.example")) NIL NIL NIL NIL NIL NIL NIL)`;
}
