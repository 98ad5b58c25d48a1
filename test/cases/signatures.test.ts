import { expect } from "chai";
import iconv from "iconv-lite";
import { dkimVerify } from "mailauth/lib/dkim/verify.js";
import { generateKeyPairSync } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { keyChecks } from "../../src/cli/setup/key-checks.js";
import { Gnupg, hasGnupg } from "../support/gnupg.js";
import { COMPLAINANT, compose, DESK, DUTY, pdf, phishing } from "../support/registry.js";
import { startHttp } from "../support/servers.js";
import { BRAND, determination, NAMES, notice, openUrsDesk, PROVIDER } from "../support/urs.js";

const [NAME, SECOND] = NAMES;
const PASSPHRASE = "an invented passphrase";
const [EXPIRED, REVOKED, UNKNOWN] = ["old", "lost", "new"].map((it) => `${it}@forum.example`);
const PAST = ["--faked-system-time", "20200101T000000"];

(hasGnupg ? describe : describe.skip)("OpenPGP, against GnuPG", () => {
  let gpg, keyring;
  before(() => {
    gpg = new Gnupg();
    gpg.newKey(PROVIDER, { type: "rsa2048" });
    for (const address of [REVOKED, UNKNOWN, COMPLAINANT]) gpg.newKey(address);
    gpg.newKey(EXPIRED, { life: "1y", more: PAST });
    gpg.newKey(DESK, { passphrase: PASSPHRASE });
    keyring = gpg.publicKeys(PROVIDER, EXPIRED, REVOKED, COMPLAINANT);
  });
  after(() => gpg.close());

  /** Its time is the real one, which GnuPG signs with. */
  async function open(trust = {}, settings = {}) {
    const desk = await openUrsDesk({ trust: { keyring: "keys.asc", ...trust }, ...settings });
    desk.registry.write("keys.asc", keyring);
    desk.now = new Date();
    return desk;
  }
  const signed = (mail, by = mail.from, more = []) => ({
    ...mail,
    text: gpg.clearsign(by, mail.text, more).toString(),
  });
  const raw = (body) =>
    Buffer.concat([`From: ${PROVIDER}\r\nTo: ${DESK}\r\nSubject: URS\r\n`, body].map(Buffer.from));
  const domains = async (desk) => (await desk.cases()).map(({ domain }) => domain);

  it("reads only the signed text of a cleartext notice, and shows staff the rest", async () => {
    const desk = await open();
    const mail = signed(notice([`- ${NAME}\u00a0 `]));
    await desk.receive({
      ...mail,
      subject: `URS ${BRAND}`,
      text: `Lock ${SECOND}.\n\n${mail.text}`,
    });
    expect(await domains(desk)).to.deep.equal([NAME]);
    expect(desk.last(DUTY).text)
      .to.include(`Signed by: Sample Key <${PROVIDER}>`)
      .and.match(/Outside the signature.*\s+\| Lock sample-brands/)
      .and.not.include("Nothing proves");
  });

  it("verifies PGP/MIME within a gateway's wrapping, and cleartext in an old charset", async () => {
    const desk = await open();
    const inner = await compose(notice([], { attachments: [await pdf("a.pdf", [NAME])] }));
    const parts = [
      gpg.signEntity(PROVIDER, inner.toString().replace(/\r?\n/g, "\r\n")),
      `\r\nAlso lock ${BRAND}.`,
      "",
    ];
    const wrapped = `Content-Type: multipart/mixed; boundary=w\n\n--w\n${parts.join("\n--w\n")}`;
    const latin = gpg.clearsign(PROVIDER, iconv.encode(`Société: lock ${SECOND}`, "latin1"));
    const head = Buffer.from("Content-Type: text/plain; charset=iso-8859-1\r\n\r\n");
    for (const body of [wrapped.replaceAll("\r", ""), Buffer.concat([head, latin])]) {
      await desk.receive(raw(body));
      expect(desk.last(DUTY).text).to.include("The signature is good");
    }
    expect(await domains(desk)).to.deep.equal(NAMES);
  });

  it("verifies a notice that an officer forwards as an attachment", async () => {
    const desk = await open();
    const attachments = [
      { filename: "notice.eml", content: await compose(signed(notice([NAME]))) },
    ];
    await desk.receive({ from: DUTY, subject: "Fwd: Notice", text: "It came to me.", attachments });
    expect(await desk.case(NAME)).to.include({ policy: "urs" });
    expect(desk.last(DUTY).text).to.include("The signature is good");
  });

  it("warns of every other signature, and starts the clock all the same", async () => {
    const desk = await open();
    const revoked = signed(notice(["e.org"]), REVOKED);
    const folder = join(gpg.home, "openpgp-revocs.d");
    const certificates = readdirSync(folder).map((file) =>
      readFileSync(join(folder, file), "utf8"),
    );
    gpg.run(["--import"], certificates.find((it) => it.includes(REVOKED)).replace(":---", "---"));
    desk.registry.write("keys.asc", keyring + gpg.publicKeys(REVOKED));
    const mails = {
      "no OpenPGP signature": notice(["a.org"]),
      "is bad": { text: signed(notice(["x.org"])).text.replace("x.org", "b.org") },
      "not in the keyring": signed(notice(["c.org"]), UNKNOWN),
      "has expired": signed(notice(["d.org"]), EXPIRED, ["--faked-system-time", "20200601T000000"]),
      "has been revoked": revoked,
      "not its sender": signed(notice(["f.org"]), COMPLAINANT),
      "names no domain": { ...signed(notice([])), attachments: [await pdf("a.pdf", ["g.org"])] },
    };
    for (const [warning, mail] of Object.entries(mails)) {
      await desk.receive({ ...mail, from: PROVIDER, subject: "URS notice" });
      expect(desk.last(DUTY).text)
        .to.include(warning)
        .and.include("Nothing proves that the provider");
      expect((await desk.cases()).at(-1).clocks.map(({ id }) => id)).to.include("urs-lock");
    }
  });

  it("picks up a changed keyring, and knows a notice that is sent again", async () => {
    const desk = await open();
    const briefOn = async (mail) => {
      await desk.receive(mail);
      return desk.last(DUTY).text;
    };
    const mail = signed(notice([NAME]), UNKNOWN);
    expect(await briefOn(mail)).to.include("not in the keyring");
    desk.registry.write("keys.asc", "no keyring");
    expect(await briefOn({ ...mail, subject: "URS 1" })).to.include("was not checked");
    desk.registry.write("keys.asc", gpg.run(["--export", UNKNOWN]));
    expect(await briefOn({ ...mail, subject: "URS 2" })).to.include("The signature is good");
    expect(await briefOn({ ...mail, subject: "URS 3" })).to.include("same signed text before");
    desk.now = new Date(Date.now() + 3 * 86_400_000);
    expect(await briefOn(signed(notice([SECOND]), UNKNOWN))).to.include("over a day before");
  });

  it("asks before it sends a domain to name servers that nobody signed for", async () => {
    const desk = await open();
    await desk.receive(signed(notice([NAME])));
    await desk.staff("#lock");
    await desk.receive(determination());
    await desk.staff("#urs determined complainant");
    expect((await desk.staff("#suspend")).text).to.include("Check them with the provider");
    expect((await desk.case(NAME)).restriction).to.equal("locked");
    await desk.staff("#confirm");
    expect((await desk.case(NAME)).restriction).to.equal("blocked");
  });

  it("authenticates a trusted notifier, for the names that it signed", async () => {
    const hook = await startHttp(() => ({}));
    const enforce = { webhook: hook.url, secret: "s".repeat(20) };
    const desk = await open({ notifiers: [COMPLAINANT], autoBlock: { perHour: 9 } }, { enforce });
    const mail = signed(phishing(NAME, { from: COMPLAINANT }));
    await desk.receive(phishing(SECOND));
    await desk.receive({ ...phishing(BRAND), text: `${phishing(BRAND).text}\n\n${mail.text}` });
    expect(hook.requests.map(({ body }) => JSON.parse(body).domain)).to.deep.equal([NAME]);
  });

  it("signs its mail to a provider so that GnuPG and DKIM both verify it", async () => {
    const desk = await open();
    const rsa = generateKeyPairSync("rsa", { modulusLength: 1024 });
    desk.registry.write("dkim.pem", rsa.privateKey.export({ type: "pkcs8", format: "pem" }));
    desk.registry.write("own.asc", gpg.run(["-a", "--export-secret-keys", DESK], "", PASSPHRASE));
    const dkim = [{ domain: "registry.example", selector: "desk", key: "dkim.pem" }];
    const send = { folder: "sent", dkim, openpgp: { key: "own.asc", passphrase: PASSPHRASE } };
    await desk.restart({ send });
    await desk.receive(signed(notice()));
    await desk.staff("#reply arbitrator\nЗаявка принята.  ", {
      attachments: [await pdf("a.pdf", ["A"])],
    });

    const key = rsa.publicKey.export({ type: "spki", format: "der" }).toString("base64");
    const resolver = () => Promise.resolve([[`v=DKIM1; k=rsa; p=${key}`]]);
    const sent = desk.history.filter(({ recipient }) => recipient === PROVIDER);
    expect(sent).to.have.length(2);
    for (const { file } of sent) {
      const bytes = readFileSync(join(desk.registry.folder, "sent", file));
      expect(gpg.verify(bytes)).to.include("GOODSIG").and.include(DESK);
      expect((await dkimVerify(bytes, { resolver })).results[0].status.result).to.equal("pass");
    }

    const [ring, own] = keyChecks(desk.docket.settings);
    expect(await own.run()).to.include("can sign");
    expect(await ring.run().catch(String)).to.match(
      /has expired.*no usable key is for cases@centre/,
    );
    desk.docket.settings.send.openpgp.passphrase = "a wrong one";
    expect(await own.run().catch(String)).to.match(/own.asc needs another passphrase.$/);
  });
});
