import hoodiecrow from "hoodiecrow-imap";
import { ImapFlow } from "imapflow";
import { simpleParser } from "mailparser";
import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import {
  chmodSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { createServer as createHttpServer } from "node:http";
import { connect, createServer } from "node:net";
import { userInfo } from "node:os";
import { delimiter, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { SMTPServer } from "smtp-server";
import { afterTest, newFolder } from "./postgres.js";

export const PASSWORD = "p@ss/w#rd 1";

/** The program's path. Where it is not installed, the test says so and is skipped. */
export function need(test, name) {
  const folders = [...process.env.PATH.split(delimiter), "/usr/sbin"];
  const path = folders.map((folder) => join(folder, name)).find(existsSync);
  if (path) return path;
  console.log(`\n  Skipped, because ${name} is not installed: ${test.test.title}`);
  return test.skip();
}

export async function until(condition, what = "the condition", seconds = 90) {
  const end = Date.now() + seconds * 1000;
  while (Date.now() < end) {
    const found = await condition();
    if (found) return found;
    await sleep(25);
  }
  throw new Error(`Gave up waiting for ${what}.`);
}

export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

function listens(port) {
  return new Promise((resolve) => {
    const socket = connect(port, "127.0.0.1", () => resolve(socket.destroy()));
    socket.on("error", () => resolve(false));
  });
}

/** A server program that can be stopped and started again on its port. */
async function run(port, program, args) {
  let child;
  const server = {
    async start() {
      child = spawn(program, args, { stdio: "ignore" });
      await until(() => listens(port), program);
    },
    async stop() {
      if (child.exitCode === null && child.signalCode === null && child.kill())
        await once(child, "exit");
    },
  };
  afterTest(server.stop);
  await server.start();
  return server;
}

export async function startRedis(test) {
  const program = need(test, "redis-server");
  const port = await freePort();
  const args = ["--port", port, "--bind", "127.0.0.1", "--save", "", "--dir", newFolder()];
  return { ...(await run(port, program, args.map(String))), url: `redis://127.0.0.1:${port}` };
}

/** `refuse(address, stage, mail)` may return the SMTP code, or the whole reply, to answer with. */
export async function startSmtp({ refuse = () => null, port = 0, ...more } = {}) {
  const received = [];
  const attempts = [];
  const refusal = (reply) =>
    reply &&
    Object.assign(new Error(String(reply).slice(4) || "Refused"), {
      responseCode: parseInt(reply),
    });
  const server = new SMTPServer({
    authOptional: true,
    disabledCommands: ["STARTTLS"],
    disableReverseLookup: true,
    closeTimeout: 50,
    ...more,
    onMailFrom: ({ address }, _, done) => done(refusal(refuse(address, "MAIL"))),
    onRcptTo: ({ address }, _, done) => done(refusal(refuse(address, "RCPT"))),
    async onData(stream, { envelope }, done) {
      const raw = Buffer.concat(await stream.toArray());
      const recipient = envelope.rcptTo.map(({ address }) => address).join();
      const mail = { ...(await simpleParser(raw)), raw, recipient };
      const error = refusal(refuse(recipient, "DATA", mail));
      attempts.push(mail);
      if (!error) received.push(mail);
      done(error);
    },
  });
  server.on("error", () => undefined);
  await once(server.listen(port, "127.0.0.1"), "listening");
  afterTest(() => new Promise((resolve) => server.close(resolve)));
  const mailTo = (person, subject, seconds = undefined) =>
    until(
      () => received.find((mail) => mail.recipient === person && subject.test(mail.subject)),
      `${subject} to ${person}`,
      seconds,
    );
  return { url: `smtp://127.0.0.1:${server.server.address().port}`, received, attempts, mailTo };
}

function imapServer(port) {
  async function session(work) {
    const auth = { user: "abuse", pass: PASSWORD };
    const client = new ImapFlow({
      host: "127.0.0.1",
      port,
      auth,
      logger: false,
      doSTARTTLS: false,
    });
    await client.connect();
    return work(client).finally(() => client.logout());
  }
  return {
    session,
    url: (folder = "INBOX") =>
      `imap://abuse:${encodeURIComponent(PASSWORD)}@127.0.0.1:${port}/${folder}`,
    /** Swaps in a new folder, with a new UIDVALIDITY. A DELETE could fail while the desk reads. */
    rebuild: (folder) =>
      session(async (client) => {
        await client.mailboxRename(folder, `${folder}-old`);
        await client.mailboxCreate(folder);
      }),
    deliver: (raw, { folder = "INBOX", flags = [], at = undefined } = {}) =>
      session((client) => client.append(folder, raw, flags, at)),
  };
}

/** An IMAP server from npm, with no IDLE. */
export async function startHoodiecrow() {
  const port = await freePort();
  const server = hoodiecrow({ users: { abuse: { password: PASSWORD } } });
  await new Promise((resolve) => server.listen(port, "127.0.0.1", resolve));
  afterTest(() => void server.close());
  // Left to itself it gives every folder the same UIDVALIDITY.
  let folders = 1;
  const create = server.createMailbox.bind(server);
  server.createMailbox = (path, renamed) => {
    create(path, renamed);
    server.getMailbox(path).uidvalidity = folders += 1;
  };
  return imapServer(port);
}

export async function startDovecot(test, more = "") {
  const program = need(test, "dovecot");
  const port = await freePort();
  // Under root its mail processes run as nobody, who must be able to reach the folder.
  const home = mkdtempSync("/tmp/docket-dovecot-");
  afterTest(() => rmSync(home, { recursive: true, force: true, maxRetries: 5 }));
  chmodSync(home, 0o755);
  mkdirSync(join(home, "mail"));
  chmodSync(join(home, "mail"), 0o777);
  writeFileSync(join(home, "users"), `abuse:{PLAIN}${PASSWORD}\n`, { mode: 0o644 });
  writeFileSync(join(home, "dovecot.conf"), dovecotSettings(home, port) + more);
  return {
    ...imapServer(port),
    ...(await run(port, program, ["-F", "-c", `${home}/dovecot.conf`])),
    drop: (mails) => dropInMaildir(join(home, "mail/abuse/Maildir"), mails),
  };
}

/** Delivers them as a mail server does, in their order, and faster than APPEND could. */
async function dropInMaildir(maildir, mails) {
  await until(() => existsSync(join(maildir, "new")), "the first sign-in");
  const names = mails.map((_, n) => `${Math.floor(Date.now() / 1000) + n}.M${n}.${randomUUID()}`);
  for (const [n, name] of names.entries()) {
    writeFileSync(join(maildir, "tmp", name), mails[n], { mode: 0o644 });
  }
  for (const name of names) renameSync(join(maildir, "tmp", name), join(maildir, "new", name));
}

function dovecotSettings(home, port) {
  const { uid, gid, username } = userInfo();
  const ownUsers = `default_login_user = ${username}
    default_internal_user = ${username}
    default_internal_group = ${gid}`;
  return `${uid === 0 ? "" : ownUsers}
    base_dir = ${home}/run
    state_dir = ${home}/state
    log_path = ${home}/log
    protocols = imap
    listen = 127.0.0.1
    ssl = no
    first_valid_uid = 1
    auth_failure_delay = 0
    mail_location = maildir:~/Maildir
    passdb {
      driver = passwd-file
      args = ${home}/users
    }
    userdb {
      driver = static
      args = uid=${uid || 65534} gid=${gid || 65534} home=${home}/mail/%u
    }
    service anvil {
      chroot =
    }
    service imap-login {
      chroot =
      inet_listener imap {
        port = ${port}
      }
      inet_listener imaps {
        port = 0
      }
    }
  `;
}

/** `answer(request)` returns `{ status, headers, json }`, or null to keep the caller waiting. */
export async function startHttp(answer) {
  const requests = [];
  const server = createHttpServer(async (incoming, response) => {
    const body = Buffer.concat(await incoming.toArray()).toString();
    const request = { url: incoming.url, headers: incoming.headers, body };
    requests.push(request);
    const answered = answer(request);
    if (answered)
      response
        .writeHead(answered.status ?? 200, answered.headers)
        .end(JSON.stringify(answered.json));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  afterTest(() => server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}`, requests };
}
