import { expect } from "chai";
import { dkimVerify } from "mailauth/lib/dkim/verify.js";
import { execFileSync } from "node:child_process";
import { generateKeyPairSync } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createTransport } from "nodemailer";
import { Mails, Memos } from "../../src/store/entities.js";
import { docket } from "../support/command.js";
import { TestDesk } from "../support/desk.js";
import { newDatabase, newFolder } from "../support/postgres.js";
import {
  CAFE,
  COMPLAINANT,
  compose,
  DESK,
  DUTY,
  HEAD,
  phishing,
  Registry,
  SHOP,
  spam,
} from "../support/registry.js";
import {
  freePort,
  need,
  PASSWORD,
  startDovecot,
  startHoodiecrow,
  startHttp,
  startSmtp,
  until,
} from "../support/servers.js";
import { serving } from "../support/serving.js";

describe("OAuth2", () => {
  it("signs in to Dovecot and SMTP, and keeps each rotated refresh token through a restart", async function () {
    let valid = "refresh-0";
    const provider = await startHttp(({ body }) => {
      const form = new URLSearchParams(body);
      if (form.get("refresh_token") !== valid)
        return { status: 400, json: { error: "invalid_grant" } };
      valid = `refresh-${provider.requests.length}`;
      return { json: { access_token: PASSWORD, refresh_token: valid, expires_in: 3600 } };
    });
    const imap = await startDovecot(this, "auth_mechanisms = plain xoauth2\n");
    const smtp = await startSmtp({
      authOptional: false,
      allowInsecureAuth: true,
      authMethods: ["XOAUTH2"],
      onAuth: ({ accessToken }, _, done) =>
        accessToken === PASSWORD ? done(null, { user: "abuse" }) : done(new Error("No")),
    });
    const desk = await serving({
      oauth: {
        work: {
          provider: "microsoft",
          tokenUrl: provider.url,
          clientId: "docket",
          refreshToken: "refresh-0",
        },
      },
      mailboxes: [{ url: imap.url().replace(/:p[^@]*@/, "@"), oauth: "work" }],
      send: { smtp: smtp.url.replace("//", "//abuse@"), oauth: "work" },
    });
    await imap.deliver(await compose(phishing(SHOP)));
    await smtp.mailTo(COMPLAINANT, /C000001/);
    await desk.stop();
    await desk.start();
    await imap.deliver(await compose(phishing(CAFE)));
    await smtp.mailTo(COMPLAINANT, /C000002/);

    expect(provider.requests).to.have.length(2);
    expect(new URLSearchParams(provider.requests[0].body).get("scope")).to.include(
      "IMAP.AccessAsUser.All",
    );
    expect(JSON.stringify(await desk.db.find(Memos)) + desk.log).not.to.include("refresh-");
  });
});

describe("TLS", () => {
  it("is verified, and doctor says how to trust a private authority", async function () {
    const folder = newFolder();
    const [key, cert] = ["key.pem", "cert.pem"].map((name) => join(folder, name));
    const subject = ["-subj", "/CN=localhost", "-addext", "subjectAltName=IP:127.0.0.1"];
    const request = [
      "req",
      "-x509",
      "-newkey",
      "rsa:2048",
      "-nodes",
      "-keyout",
      key,
      "-out",
      cert,
      ...subject,
    ];
    execFileSync(need(this, "openssl"), request, { stdio: "ignore" });
    const smtp = await startSmtp({
      secure: true,
      key: readFileSync(key),
      cert: readFileSync(cert),
    });
    const { folder: cwd } = new Registry({
      database: await newDatabase(),
      send: { smtp: smtp.url.replace("smtp", "smtps") },
    });

    const refused = await docket(["doctor"], { cwd });
    expect(refused.out).to.match(/FAIL +sending: .*certificate.*\n.*NODE_EXTRA_CA_CERTS/);
    expect((await docket(["doctor"], { cwd, env: { NODE_EXTRA_CA_CERTS: cert } })).out).to.match(
      /ok +sending/,
    );
  });
});

describe("LMTP", () => {
  it("accepts a mail only once it is committed, and only for the desk's addresses", async () => {
    const port = await freePort();
    const desk = await serving({ lmtp: `lmtp://127.0.0.1:${port}` });
    const client = createTransport({ host: "127.0.0.1", port, lmtp: true });
    const send = async (to, from = COMPLAINANT) =>
      client.sendMail({ envelope: { from, to }, raw: await compose(phishing()) }).then(
        ({ rejectedErrors }) => rejectedErrors?.[0]?.responseCode ?? 250,
        ({ responseCode }) => responseCode,
      );
    expect(await send("other@registry.example")).to.equal(550);
    await desk.db.query("ALTER TABLE mails ADD CONSTRAINT fault CHECK (false)");
    expect(await send(DESK)).to.equal(451);
    await desk.db.query("ALTER TABLE mails DROP CONSTRAINT fault");
    expect(await send(DESK)).to.equal(250);
    expect(await desk.db.count(Mails)).to.equal(1);
    await desk.smtp.mailTo(COMPLAINANT, /registered/);
  });
});

describe("docket ingest -", () => {
  it("exits 75 until the mail is committed, and 0 once it is, even if nothing can be sent", async () => {
    const closed = await freePort();
    const registry = new Registry({
      database: `postgres://127.0.0.1:${closed}/x`,
      send: { smtp: `smtp://127.0.0.1:${closed}` },
    });
    const input = `From ${COMPLAINANT} Tue Dec  1 09:00:00 2026\n${await compose(phishing())}`;
    const pipe = () => docket(["ingest", "-", "--to", DESK, HEAD], { cwd: registry.folder, input });
    expect((await pipe()).code).to.equal(75);
    registry.change({ database: await newDatabase() });
    expect(await pipe()).to.include({ code: 0 });
  });
});

describe("outgoing mail", () => {
  it("is signed with DKIM", async () => {
    const { privateKey, publicKey } = generateKeyPairSync("rsa", { modulusLength: 2048 });
    const smtp = await startSmtp();
    const desk = await TestDesk.open();
    desk.registry.write("dkim.pem", privateKey.export({ type: "pkcs8", format: "pem" }));
    await desk.restart({
      send: {
        smtp: smtp.url,
        dkim: [{ domain: "registry.example", selector: "desk", key: "dkim.pem" }],
      },
    });
    await desk.receive(phishing());
    const record = `v=DKIM1; k=rsa; p=${publicKey.export({ type: "spki", format: "der" }).toString("base64")}`;
    const { results } = await dkimVerify(smtp.received[0].raw, {
      resolver: async () => [[record]],
    });
    expect(results[0].status.result).to.equal("pass");
  });

  it("keeps to the provider's limit, with what is urgent first", async () => {
    const smtp = await startSmtp();
    const desk = await TestDesk.open({ send: { smtp: smtp.url, perMinute: 1 } });
    await desk.receive(spam(CAFE), phishing(SHOP));
    expect(smtp.received.map(({ subject }) => subject).join()).to.match(
      /^URGENT, phishing, [^[]*\[[^[]*$/,
    );
    await desk.tick("2026-12-01T09:01:01+04:00");
    expect(smtp.received.map(({ recipient }) => recipient)).to.deep.equal([DUTY, COMPLAINANT]);
    expect(smtp.received[1].subject).to.include(SHOP);
  });
});

describe("staff are told", () => {
  it("when a mailbox cannot be read, and when it can again", async () => {
    const imap = await startHoodiecrow();
    const desk = await serving({ alertAfterMinutes: 0, mailboxes: [{ url: imap.url("Later") }] });
    await desk.smtp.mailTo(HEAD, /cannot be read/);
    await imap.session((client) => client.mailboxCreate("Later"));
    await desk.smtp.mailTo(HEAD, /read again/);
    expect(desk.smtp.received).to.have.length(4);
  });

  it("when mail has been failing", async () => {
    const smtp = await startSmtp({ refuse: (to) => to === COMPLAINANT && 451 });
    const imap = await startHoodiecrow();
    await imap.deliver(await compose(phishing()));
    await serving({
      alertAfterMinutes: 0,
      mailboxes: [{ url: imap.url() }],
      send: { smtp: smtp.url },
    });
    const alert = await until(() =>
      smtp.received.find(({ subject }) => subject.includes("not going out")),
    );
    expect(alert.text).to.include(COMPLAINANT).and.include("451");
  });
});
