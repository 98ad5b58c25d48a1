import { expect } from "chai";
import { simpleParser } from "mailparser";
import { createTransport } from "nodemailer";
import { Cases, Cursors, Mails, Notices } from "../../src/store/entities.js";
import { docket } from "../support/command.js";
import { connectTo } from "../support/faults.js";
import { DATA, newDatabase } from "../support/postgres.js";
import { APPEALS, compose, DESK, DUTY, HEAD, Registry, replyTo } from "../support/registry.js";
import { freePort, startHoodiecrow, startSmtp, until } from "../support/servers.js";
import { serving } from "../support/serving.js";

const policies = { pir: { addresses: { complaints: DESK, appeals: APPEALS } } };
const checked = (host, result, domain = "registry.example") => ({
  "Authentication-Results": `${host}.mail.example; dmarc=${result} header.from=${domain}`,
});

/** Runs the round trip, while `carry` plays the provider and the officers. */
async function roundTrip(registry, smtp, wait, carry) {
  const running = docket(["doctor", "--round-trip", "--wait", wait], { cwd: registry.folder });
  await carry((to) => smtp.mailTo(to, /test/));
  return running;
}

/** As a provider leaves it that changes all that it can. */
async function rewritten({ raw, recipient }) {
  const { subject, text, html } = await simpleParser(raw);
  const scanned = (body) => body.replaceAll("https://probe", "https://scan.example/?u=probe");
  return compose({
    from: "relay@provider.example",
    replyTo: "someone@provider.example",
    to: recipient,
    subject: `[EXT] ${subject}`,
    text: `Mind this outsider.\n\n${scanned(text)}\nScanned by Sample Guard\n`,
    html: scanned(html),
    headers: { "X-Spam-Flag": "yes", ...checked("a", "none") },
  });
}

describe("doctor's round trip", () => {
  it("reports what the provider changed and what a command would meet, with no desk running", async () => {
    const [smtp, imap, database] = [
      await startSmtp(),
      await startHoodiecrow(),
      await newDatabase(),
    ];
    const connections = { send: { smtp: smtp.url }, mailboxes: [{ url: imap.url() }] };
    const registry = new Registry({ database, data: DATA, policies, ...connections });
    const { code, out, err } = await roundTrip(registry, smtp, "40", async (probeTo) => {
      await imap.deliver((await probeTo(APPEALS)).raw);
      await imap.deliver(await rewritten(await probeTo(DESK)));
      const signed = replyTo(await probeTo(DUTY), "#status\n\nKeeper of the Night Watch");
      const text = `${signed.text}\n\nRegistered in Sampleton`;
      await imap.deliver(await compose({ ...signed, text, headers: checked("a", "pass") }));
      const warned = replyTo(await probeTo(HEAD), "Class: amber\n\n#status");
      await imap.deliver(await compose({ ...warned, headers: checked("b", "pass") }));
    });
    const on = (address) => out.split(/\n(?! )/).filter((line) => line.includes(`to ${address}:`));
    expect(on(APPEALS)[0]).to.match(/^ok .* came by abuse@127.*INBOX after \d+ s, unchanged/);
    for (const finding of [
      /Message-ID was rewritten/,
      /From was rewritten to: relay@provider.example/,
      /Reply-To was rewritten/,
      /Subject was rewritten to: \[EXT\]/,
      /banner: \|\n +Mind this outsider.$/m,
      /footer: \|\n +Scanned by Sample Guard$/m,
      /links were rewritten, through scan.example/,
      /marked as spam/,
      /a.mail.example \(dmarc=none\)/,
    ]) {
      expect(on(DESK).join("\n")).to.match(finding);
    }
    expect(on(DUTY).join("\n"))
      .to.include("would be done at once")
      .and.match(/signature: \|\n +Keeper of the Night Watch\n[^]*footer: \|\n +Registered in/);
    expect(on(HEAD).join("\n")).to.match(/wait for #confirm[^]*banner: \|\n +Class: amber/);
    expect(out).to.include('authservId: ["*.mail.example"]');
    expect(out + err).not.to.match(/dk[0-9a-z]{26}/);
    expect(code).to.equal(0);
    const db = await connectTo(database);
    expect([await db.count(Mails), await db.count(Cursors)]).to.deep.equal([0, 0]);
  });

  it("works beside a running desk, which neither registers a probe nor answers it", async () => {
    const port = await freePort();
    const trust = { authservId: "a.mail.example" };
    const staff = [{ name: "Duty officer", email: DUTY }];
    const desk = await serving({ policies, staff, trust, lmtp: `lmtp://127.0.0.1:${port}` });
    const client = createTransport({ host: "127.0.0.1", port, lmtp: true });
    const deliver = (to, raw) => client.sendMail({ envelope: { from: DESK, to }, raw });
    const { code, out } = await roundTrip(desk.registry, desk.smtp, "40", async (probeTo) => {
      await deliver(DESK, (await probeTo(DESK)).raw);
      await deliver(APPEALS, await rewritten(await probeTo(APPEALS)));
      await until(async () => (await desk.db.countBy(Mails, { state: "aside" })) === 2);
      expect([await desk.db.count(Cases), await desk.db.count(Notices)]).to.deep.equal([0, 3]);
      const reply = replyTo(await probeTo(DUTY), "#status", { headers: checked("a", "fail") });
      await deliver(DESK, await compose(reply));
    });
    expect(out).to.include("came by LMTP").and.include("would be refused: it fails DMARC");
    expect(code).to.equal(1);
  });

  it("says what was refused after DATA and what never came, and leaves no probe waiting", async () => {
    const refuse = (to, stage) => stage === "DATA" && to === APPEALS && "554 Sending paused";
    const [smtp, database] = [await startSmtp({ refuse }), await newDatabase()];
    const registry = new Registry({ database, data: DATA, policies, send: { smtp: smtp.url } });
    const { code, out } = await roundTrip(registry, smtp, "1", () => undefined);
    expect(out)
      .to.match(/FAIL .*appeals@.*not sent: .*554 Sending paused/)
      .and.match(/FAIL .*abuse@.*nothing came within 1 s/)
      .and.match(/note .*duty@.*no reply came/);
    expect(code).to.equal(1);
    expect(await (await connectTo(database)).countBy(Notices, { state: "waiting" })).to.equal(0);
  });
});
