import { expect } from "chai";
import { createHmac } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { TestDesk } from "../support/desk.js";
import {
  ascii,
  CAFE,
  COMPLAINANT,
  DUTY,
  HEAD,
  NEWS,
  phishing,
  REGISTRANT,
  REGISTRAR,
  row,
  SHOP,
  spam,
} from "../support/registry.js";
import { startHttp } from "../support/servers.js";

const SECRET = "a secret of good length";
const card = (...properties) => [
  "vcard",
  properties.map(([name, value]) => [name, {}, "text", value]),
];
const RDAP = {
  objectClassName: "domain",
  entities: [
    {
      roles: ["registrant"],
      vcardArray: card(["fn", "REDACTED FOR PRIVACY"], ["email", "Please use the web form"]),
    },
    {
      roles: ["Registrar"],
      vcardArray: card(["fn", "RDAP Registrar"]),
      entities: [{ roles: ["abuse"], vcardArray: card(["email", "Abuse@Rdap.example"]) }],
    },
  ],
};

describe("who holds a domain", () => {
  it("comes from the sources in the operator's order, a later one filling in an address", async () => {
    const own = await startHttp(() => ({
      json: { registrant_name: "Own", registrant_email: "own@holder.example" },
    }));
    const directory = {
      csv: "domains.csv",
      http: `${own.url}/who/{domain}`,
      token: "t0ken",
      order: ["http", "csv"],
    };
    const desk = await TestDesk.open({ directory });
    await desk.receive(phishing());
    await desk.staff("#block");
    expect(desk.told).to.deep.equal(["own@holder.example", REGISTRAR, DUTY]);
    expect(own.requests.map(({ url, headers }) => [url, headers.authorization])).to.deep.equal([
      [`/who/${ascii(SHOP)}`, "Bearer t0ken"],
    ]);
  });

  it("by RDAP may lack the registrant, who is then told through the registrar", async () => {
    const rdap = await startHttp(() => ({ json: RDAP }));
    const desk = await TestDesk.open({ directory: { rdap: `${rdap.url}/` } });
    await desk.receive(phishing());
    await desk.staff("#block");
    expect(rdap.requests[0].url).to.equal(`/domain/${ascii(SHOP)}`);
    expect(desk.last("abuse@rdap.example").text).to.include("Please pass this notice on");
  });

  const troubles = {
    "answers 429": { status: 429, headers: { "retry-after": "600" } },
    "answers 500": { status: 500 },
    "answers with a page that is no RDAP": { json: "<html>" },
    hangs: null,
  };
  for (const [trouble, answer] of Object.entries(troubles)) {
    it(`is not taken for unregistered when the server ${trouble}, and the server is left in peace`, async () => {
      const rdap = await startHttp(() => answer);
      const desk = await TestDesk.open({ directory: { rdap: rdap.url, timeoutSeconds: 0.2 } });
      await desk.receive(phishing(SHOP));
      await desk.receive(phishing(CAFE));
      await desk.tick("2026-12-08T09:00+04:00");
      expect(await desk.case()).to.include({ outcome: null });
      expect((await desk.case()).clocks.map(({ id }) => id)).to.include("block");
      expect(rdap.requests).to.have.length(1);
    });
  }

  it("is asked again later, and 404 means unregistered", async () => {
    let working = false;
    const rdap = await startHttp(({ url }) =>
      working && url.includes(ascii(SHOP)) ? { json: RDAP } : { status: working ? 404 : 503 },
    );
    const desk = await TestDesk.open({ directory: { rdap: rdap.url } });
    desk.now = new Date("2025-12-01T09:00+04:00");
    await desk.receive(phishing(SHOP), phishing(CAFE));
    working = true;
    await desk.restart();
    await desk.tick("2025-12-05T00:00+04:00");
    expect(
      (await desk.cases()).map(({ outcome, holder }) => outcome ?? holder.registrar),
    ).to.deep.equal(["RDAP Registrar", "refused"]);
  });
});

describe("enforcement", () => {
  async function hooked(answer, settings = {}, rows = undefined) {
    const hook = await startHttp((request) => answer(JSON.parse(request.body)));
    const desk = await TestDesk.open(
      { enforce: { webhook: hook.url, secret: SECRET, timeoutSeconds: 0.3 }, ...settings },
      rows,
    );
    return { desk, hook, calls: () => hook.requests.map(({ body }) => JSON.parse(body)) };
  }

  it("by a signed webhook sends the notices once the registry confirms", async () => {
    const { desk, hook, calls } = await hooked(() => ({}));
    await desk.receive(phishing());
    const answer = await desk.staff("#block\nIt asks for cards.");
    expect(desk.told).to.deep.equal([REGISTRANT, REGISTRAR, DUTY]);
    expect(answer.text)
      .to.include("The registry has made the change")
      .and.not.include("serverHold");
    expect(calls()[0]).to.include({ action: "block", domain: ascii(SHOP) });
    expect(calls()[0].set).to.include("serverHold");
    const [{ headers, body }] = hook.requests;
    const signature = createHmac("sha256", SECRET)
      .update(`${headers["docket-timestamp"]}.${body}`)
      .digest("hex");
    expect(headers["docket-signature"]).to.equal(`sha256=${signature}`);
  });

  for (const [failure, answer] of Object.entries({
    fails: { status: 500 },
    hangs: null,
    "only accepts": { status: 202 },
  })) {
    it(`alerts staff when the hook ${failure}, keeps the clock running, and retries with the same key`, async () => {
      let working = false;
      const { desk, calls } = await hooked(() => (working ? {} : answer));
      await desk.receive(phishing());
      await desk.staff("#block");
      expect(desk.told).to.deep.equal([DUTY, HEAD]);
      expect((await desk.case()).restriction).to.equal("none");
      expect((await desk.staff("#refuse unclear")).text).to.include("has yet to confirm");
      await desk.tick("2026-12-01T12:01+04:00");
      expect(desk.last(HEAD).subject).to.include("Deadline missed");

      working = true;
      await desk.tick("2026-12-01T12:10+04:00");
      expect(desk.told).to.deep.equal([REGISTRANT, REGISTRAR, DUTY]);
      expect((await desk.case()).clocks.find(({ id }) => id === "block").state).to.equal("late");
      expect(new Set(calls().map(({ key }) => key)).size).to.equal(1);
    });
  }

  it("goes on for the domains that work, and lets staff apply or abandon the others", async () => {
    const third = "образец-парк.рус";
    const { desk } = await hooked(
      ({ domain }) => (domain === ascii(SHOP) ? {} : { status: 500 }),
      {},
      [SHOP, CAFE, third].map((name) => row(name)),
    );
    await desk.receive({
      subject: "Phishing",
      text: `Phishing: hxxp://${SHOP}/ hxxp://${CAFE}/ hxxp://${third}/`,
    });
    await desk.staff("#block");
    await desk.reply(HEAD, `#applied only ${CAFE}\n#abandon only ${third}`);
    expect(
      (await desk.cases()).map(({ restriction, awaited }) => [restriction, awaited]),
    ).to.deep.equal([
      ["blocked", null],
      ["blocked", null],
      ["none", null],
    ]);
  });

  it("drops a cancellation that an answer overtakes while the hook is failing", async () => {
    const { desk, calls } = await hooked(({ action }) => ({
      status: action === "cancel" ? 500 : 200,
    }));
    await desk.receive(phishing());
    await desk.staff("#block");
    await desk.tick("2027-01-12T09:00+04:00");
    await desk.staff("#cancel");
    await desk.staff("#confirm");
    await desk.reply(REGISTRANT, "We removed it.");
    const tried = calls().length;
    await desk.tick("2027-01-12T10:00+04:00");
    expect(calls()).to.have.length(tried);
    expect(await desk.case()).to.include({ restriction: "blocked", awaited: null });
  });

  it("takes a step back in the registry first, and only then sends the corrections", async () => {
    let working = true;
    const { desk, calls } = await hooked(() => ({ status: working ? 200 : 500 }));
    await desk.receive(phishing());
    await desk.staff("#block");
    working = false;
    await desk.staff("#undo");
    expect([desk.told, (await desk.case()).restriction]).to.deep.equal([[DUTY, HEAD], "blocked"]);
    working = true;
    await desk.tick("2026-12-01T10:00+04:00");
    expect(calls().at(-1).action).to.equal("lift");
    expect(desk.last(REGISTRANT).text).to.include("The restriction has been taken off");
    expect(await desk.case()).to.include({ restriction: "none", outcome: null });
  });

  it("restores what was there before", async () => {
    const { desk, calls } = await hooked(() => ({
      json: { before: ["serverTransferProhibited"] },
    }));
    await desk.receive(phishing());
    await desk.staff("#block");
    await desk.staff("#lift");
    expect(calls()[1].remove).to.include("serverHold").and.not.include("serverTransferProhibited");
  });

  it("by a command passes arguments, and no shell", async () => {
    const script = "fs.writeFileSync('called.json', JSON.stringify(process.argv.slice(1)))";
    const desk = await TestDesk.open({
      enforce: { command: [process.execPath, "-e", script, "--", "$HOME; x"] },
    });
    await desk.receive(spam());
    await desk.staff("#interdict\n#expert internal");
    const given = JSON.parse(readFileSync(join(desk.registry.folder, "called.json"), "utf8"));
    expect(given).to.include.members(["$HOME; x", "--action=lock", `--domain=${ascii(SHOP)}`]);
    expect((await desk.case()).expertReview.mode).to.equal("internal");
  });

  describe("for a trusted notifier", () => {
    const trust = {
      authservId: "mx.registry.example",
      notifiers: ["@bank.example"],
      autoBlock: { perHour: 1 },
    };
    const passed = (result = "pass") => ({
      date: new Date("2026-12-01T08:58+04:00"),
      headers: {
        "Authentication-Results": `mx.registry.example; dmarc=${result} header.from=bank.example`,
      },
    });
    const blocked = async (desk) =>
      (await desk.cases()).filter(({ restriction }) => restriction === "blocked").length;

    it("blocks by itself, up to the hour's cap, and tells the escalation contact", async () => {
      const { desk } = await hooked(() => ({}), { trust });
      await desk.receive(phishing(SHOP, passed()), phishing(CAFE, passed()));
      expect(await blocked(desk)).to.equal(1);
      expect(desk.told).to.include.members([COMPLAINANT, REGISTRANT, HEAD]);
    });

    it("does not for a forgery, an old report, a milder kind, a media outlet, or without the setting", async () => {
      const { desk } = await hooked(() => ({}), { trust });
      const old = { ...passed(), date: new Date("2026-11-01") };
      await desk.receive(
        phishing(SHOP, passed("fail")),
        phishing(SHOP, old),
        spam(CAFE, passed()),
        phishing(NEWS, passed()),
      );
      await desk.restart({ trust: { ...trust, autoBlock: undefined } });
      await desk.receive(phishing(SHOP, passed()));
      expect(await blocked(desk)).to.equal(0);
      expect(desk.last(DUTY).text).to.include("a trusted notifier");
    });
  });
});

describe("shadow mode", () => {
  it("writes only to staff, calls no hook, and sends nothing stale when it ends", async () => {
    const hook = await startHttp(() => ({}));
    const desk = await TestDesk.open({
      shadow: true,
      answersPerHour: 1,
      enforce: { webhook: hook.url, secret: SECRET },
    });
    await desk.receive(phishing("login.example.com"), phishing());
    expect((await desk.staff("#block")).text).to.include("Shadow mode");
    await desk.restart({ shadow: false });
    await desk.tick("2027-02-01T09:00+04:00");
    expect(desk.last(HEAD).text).to.include("RUS-2026-000002");
    expect(new Set(desk.history.map(({ recipient }) => recipient))).to.have.keys(DUTY, HEAD);
    expect(hook.requests).to.deep.equal([]);

    await desk.receive(phishing());
    expect(desk.told).to.deep.equal([COMPLAINANT, DUTY]);
    expect(await desk.restart({ shadow: true }).catch((error) => error.message)).to.include(
      "has live cases",
    );
  });
});
