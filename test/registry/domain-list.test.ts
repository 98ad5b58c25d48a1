import { expect } from "chai";
import { checkList } from "../../src/cli/setup/list-check.js";
import { holderOf } from "../../src/registry/list/stored-holder.js";
import { firstDomains } from "../../src/store/queries/domains.js";
import { TestDesk } from "../support/desk.js";
import { readList, workbook } from "../support/list.js";
import {
  ascii,
  CAFE,
  DUTY,
  HEAD,
  HEADER,
  NEWS,
  phishing,
  REGISTRANT,
  REGISTRAR,
  row,
  SHOP,
} from "../support/registry.js";

const PARTNER = "partner@other.example";
const lines = (...all) => `${all.join("\n")}\n`;

describe("a fault in the domain list", () => {
  it("costs only its cell", async () => {
    const damaged = Buffer.concat([
      Buffer.from(`${HEADER}\n${SHOP},Jo,jo@holder,R,${REGISTRAR},maybe\n${CAFE},Al,a`),
      Buffer.from([0xd0]),
      Buffer.from(`@holder.example,R,${REGISTRAR},no\n`),
    ]);
    const { rows, warnings } = await readList(damaged);
    expect(rows[0]).to.include({
      registrantName: "Jo",
      registrantEmail: null,
      mediaDoubt: "maybe",
    });
    expect(rows[1]).to.include({ registrantEmail: null, registrarEmail: REGISTRAR });
    expect(warnings).to.deep.equal([
      `line 2: registrant_email "jo@holder" is not an email address (${SHOP})`,
      `line 2: media "maybe" is neither yes nor no (${SHOP})`,
      `line 3: registrant_email has damaged characters (${CAFE})`,
    ]);
  });

  it("costs its row where the name is bad or a cell is missing", async () => {
    const slipped = `${SHOP},"Open,${REGISTRANT},"R",${REGISTRAR},yes`;
    const { rows, warnings } = await readList(lines(HEADER, slipped, row("лавка"), row(CAFE)));
    expect(rows[0]).to.include({ registrantEmail: null, media: null, mediaDoubt: "?" });
    expect(rows).to.have.length(2);
    expect(warnings[0]).to.include("line 2: it has 4 cells for 6 headings");
    expect(warnings[1]).to.equal('line 3: "лавка" is not a domain name');
  });

  it("is seen in an ignored column that may give media status", async () => {
    const header = HEADER.replace("media", "Свидетельство СМИ");
    const list = lines(header, row(SHOP), row(NEWS).replace("yes", "ЭЛ № 77"));
    const { rows, warnings } = await readList(list);
    expect(rows.map((it) => it.mediaDoubt)).to.deep.equal([
      undefined,
      "Свидетельство СМИ: ЭЛ № 77",
    ]);
    expect(warnings.join()).to.include("may give media status");
    expect((await readList(list, { columns: { media: [] } })).warnings).to.deep.equal([]);
  });

  it("is seen in a formula with no value, and in a sheet that lacks a column", async () => {
    const first = [HEADER.split(","), [SHOP, "", "", "", "", { formula: "A1" }]];
    const { warnings } = await readList(workbook({ A: first, B: [["Domain", "Registrar"]] }));
    expect(warnings[0]).to.include('sheet "A", line 2: media "=A1"');
    expect(warnings[1]).to.include('sheet "B", line 1: no column registrant_email');
  });
});

describe("the domain list", () => {
  async function take(desk, ...all) {
    desk.registry.write("domains.csv", lines(...all));
    await desk.tick(desk.now);
    const rows = await firstDomains(desk.db, 10);
    return Object.fromEntries(rows.map((each) => [each.name, holderOf(each)]));
  }

  it("merges a name's rows, and believes neither of two that name different holders", async () => {
    const desk = await TestDesk.open();
    const held = await take(
      desk,
      `${HEADER},ns,status`,
      `${row(SHOP)},ns1.host.example,clientHold`,
      `${row(CAFE)},ns1.host.example,`,
      `${row(NEWS)},,`,
      `${row(ascii(SHOP), PARTNER)},ns2.host.example,serverHold`,
      `${row(CAFE, PARTNER).replace("Sample Holder", "Another")},,`,
      `${row(NEWS).replace("yes", "no")},,`,
    );
    expect(held[ascii(SHOP)]).to.deep.include({
      registrantEmail: REGISTRANT,
      otherRegistrantEmails: [PARTNER],
      nameservers: ["ns1.host.example", "ns2.host.example"],
      statuses: ["clientHold", "serverHold"],
    });
    expect(held[ascii(CAFE)]).to.include({ registrantEmail: null, registrarEmail: REGISTRAR });
    expect(held[ascii(NEWS)].media).to.equal(true);
    expect(desk.last(DUTY).text).to.include(`Lines 3 and 6, ${CAFE}`);

    const contacts = await take(
      desk,
      "Domain,Contact type,Contact name,Email,Abuse email",
      `${SHOP},tech,Host Ltd,${PARTNER},${REGISTRAR}`,
      `${SHOP},registrant,Jo,${REGISTRANT},${REGISTRAR}`,
    );
    expect(contacts[ascii(SHOP)]).to.include({ registrantName: "Jo", registrantEmail: REGISTRANT });
    expect(contacts[ascii(SHOP)]).not.to.have.property("otherRegistrantEmails");
    expect(desk.last(DUTY).text).to.include("Lost media column");
  });

  it("has its faults told once, and again only when there is a new one", async () => {
    const desk = await TestDesk.open();
    const bad = [row(SHOP, "jo@holder"), row(CAFE, "al")];
    await take(desk, HEADER, ...bad);
    expect(desk.told).to.deep.equal([DUTY, HEAD]);
    expect(desk.last(DUTY).text).to.match(/Bad addresses: 2/i);
    await take(desk, HEADER, row(NEWS), ...bad.toReversed());
    await take(desk, HEADER, bad[0]);
    expect(desk.history).to.have.length(2);
    await take(desk, HEADER, bad[0], row(NEWS, "ed"));
    expect(desk.told).to.deep.equal([DUTY, HEAD]);
  });

  it("has notices reach each of a registrant's addresses, and an answer count from any", async () => {
    const desk = await TestDesk.open({}, [row(SHOP, `${REGISTRANT}; Al <${PARTNER}>`)]);
    await desk.receive(phishing());
    await desk.staff("#block");
    expect(desk.told).to.include.members([REGISTRANT, PARTNER]);
    await take(desk, HEADER, row(SHOP, "broken"));
    await desk.receive({ from: PARTNER, subject: SHOP, text: "We have removed the page." });
    expect((await desk.case()).answeredAt).not.to.equal(null);
    await desk.staff("#lift");
    expect(desk.told).to.include.members([REGISTRANT, PARTNER]);
  });

  it("has doctor say which columns it used and which it ignored", async () => {
    const desk = await TestDesk.open({
      directory: { csv: "domains.csv", columns: { media: "Flag" } },
    });
    const header = "Домен,Owner,E-mail,registrar,Abuse,Flag,Phone";
    desk.registry.write("domains.csv", lines(header, row(SHOP), row(SHOP)));
    const { directory, policies } = desk.docket.settings;
    expect(await checkList(directory.sources[0], policies, desk.db))
      .to.include("it lists 1 domain")
      .and.include('"E-mail" as registrant_email')
      .and.include('"Flag" as media. Ignored: "Phone".');
  });

  it("that has lost most of its rows causes no refusal, and an empty one is not taken", async () => {
    const desk = await TestDesk.open(
      {},
      Array.from({ length: 30 }, (_, n) => row(`образец-${n}.рус`)),
    );
    await desk.tick("2026-12-01T08:00+04:00");
    desk.registry.list([], "2040-02-01");
    await desk.tick("2026-12-01T08:10+04:00");
    expect(desk.last(DUTY).text).to.include("it lists no domains");
    desk.registry.list([row(CAFE)], "2040-03-01");
    await desk.receive(phishing("образец-7.рус"));
    await desk.tick("2026-12-09T09:00+04:00");
    expect((await desk.case("образец-7.рус")).outcome).to.equal(null);
  });

  it("causes no refusal while the name on one of its rows cannot be read", async () => {
    const desk = await TestDesk.open({}, [row(CAFE), row(SHOP.replace(".", ";"))]);
    await desk.receive(phishing());
    await desk.tick("2026-12-09T09:00+04:00");
    expect((await desk.case()).outcome).to.equal(null);
  });

  it("stays in force when a new one is bad, and staff hear of that once", async () => {
    const desk = await TestDesk.open();
    await desk.tick("2026-12-01T08:00+04:00");
    desk.registry.list([row(CAFE), `"${row(NEWS)}`], "2040-02-01");
    await desk.tick("2026-12-01T08:30+04:00");
    expect(desk.told).to.deep.equal([DUTY, HEAD]);
    expect(desk.last(DUTY).text).to.include("line 3: a quote opens here");
    await desk.receive(phishing());
    expect(desk.sent).to.have.length(2);
    expect((await desk.case()).holder).not.to.equal(null);
  });
});
