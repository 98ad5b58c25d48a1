import { expect } from "chai";
import { extractText } from "unpdf";
import { loadSettings } from "../../src/config/settings.js";
import { TestDesk } from "../support/desk.js";
import {
  ARBITRATOR,
  COMPLAINANT,
  DESK,
  DUTY,
  HEAD,
  phishing,
  REGISTRANT,
} from "../support/registry.js";
import { REGISTRAR, Registry, row, SHOP } from "../support/registry.js";

const at = (complaints, more = {}) => ({ addresses: { complaints }, ...more });
const textOf = async ({ attachments }) =>
  (await extractText(new Uint8Array(attachments[0].content), { mergePages: true })).text;

describe("the desk under .IN", () => {
  const NAME = "sample-shop.co.in";
  const addresses = {
    complaints: DESK,
    review: "review@registry.example",
    appeals: "nodal@registry.example",
  };
  const open = (more = {}) =>
    TestDesk.open({ policies: { nixi: { addresses }, ...more } }, [row(NAME)]);

  it("takes the registrar's answer by email, and makes the record for each reader", async () => {
    const desk = await open();
    await desk.receive(phishing(NAME, { from: "Отдел नमूना <cell@police.example>" }));
    await desk.staff("#refer");
    await desk.reply(REGISTRAR, "The domain was not compromised. We have frozen the account.");
    await desk.staff("#confirm");
    await desk.staff("#suspend");
    const record = await textOf(desk.last(REGISTRAR));
    expect(record)
      .to.include("Отдел")
      .and.include("cell@police.example")
      .and.include("frozen the account");
    expect(record)
      .to.match(/Domain compromised\s+No/)
      .and.match(/Final NIXI decision\s+Suspension/);
    await desk.staff("#record registrant");
    expect(await textOf(desk.last(REGISTRANT)))
      .to.include(NAME)
      .and.not.match(/Отдел|police/);
  });

  it("tells a request for review from a notice of appeal by its address", async () => {
    const desk = await open();
    await desk.receive(phishing(NAME));
    await desk.staff("#suspend");
    for (const to of [addresses.review, addresses.appeals]) {
      await desk.receive({ from: REGISTRANT, to, text: `Please restore ${NAME}.` });
    }
    expect(
      desk.history
        .filter(({ recipient }) => recipient === REGISTRANT)
        .map(({ template }) => template),
    ).to.deep.equal(["suspended", "request-received", "appeal-noticed"]);
  });

  it("tells staff once of each listed domain that holds a reserved name", async () => {
    const desk = await open();
    desk.registry.write("reserved.txt", "# Offices\r\n");
    const empty = desk.restart({ policies: { nixi: { addresses, reserved: "reserved.txt" } } });
    expect(await empty.catch((error) => error.message)).to.include("lists no name");
    desk.registry.write("reserved.txt", "# Offices\r\nSample-Shop.in\r\nco\r\n");
    await desk.restart({ policies: { nixi: { addresses, reserved: "reserved.txt" } } });
    await desk.tick("2026-12-01T09:00+05:30");
    expect(desk.last(HEAD).text).to.include(NAME);
    desk.registry.list([row(NAME), row("sample-other.co.in")], "2040-02-01");
    await desk.tick("2026-12-01T10:00+05:30");
    expect(desk.told).to.deep.equal([]);
  });

  it("runs URS when it is listed, and lifting one case leaves the statuses that the other holds", async () => {
    const desk = await open({
      "nixi-urs": at("urs@registry.example", { arbitrator: { email: ARBITRATOR } }),
    });
    await desk.receive({
      from: ARBITRATOR,
      to: "urs@registry.example",
      subject: `URS: ${NAME}`,
      text: "Please lock it.",
    });
    await desk.staff("#lock");
    await desk.receive(phishing(NAME));
    await desk.staff("#suspend");
    expect((await desk.staff("#lift")).text).to.match(/Remove: serverHold$/m);
  });
});

describe("the desk under RU.NET", () => {
  const NAME = "sample-vhod.spb.ru";
  const open = () => TestDesk.open({ policies: { faitid: at(DESK) } }, [row(NAME)]);

  it("asks an individual for the basis and consent in its acknowledgement, and takes a plain yes", async () => {
    const desk = await open();
    await desk.receive({
      from: "ivan@post.example",
      subject: "Жалоба",
      text: `Жалуюсь на сайт http://${NAME}/`,
    });
    expect(desk.last("ivan@post.example").text)
      .to.include("неясно основание")
      .and.include("Даю согласие");
    await desk.reply("ivan@post.example", "Да, согласен. Там фишинг, крадут пароли.");
    expect(desk.last(DUTY).text).to.include("Kind: phishing").and.not.include("No consent");
  });

  it("refuses a name given only with www, but not a link, nor the name given both ways", async () => {
    const grounds = [];
    for (const text of [
      `www.${NAME}`,
      `https://www.${NAME}/login`,
      `www.${NAME}, то есть ${NAME}`,
    ]) {
      const desk = await open();
      await desk.receive({ subject: "Фишинг", text: `Фишинг на ${text}` });
      grounds.push((await desk.case(NAME)).refusal?.ground);
    }
    expect(grounds).to.deep.equal(["www", undefined, undefined]);
  });

  it("offers a registrar's report of its own block, and names no statuses for it", async () => {
    const desk = await open();
    const text = `Мы заблокировали домен ${NAME} за фишинг 29.11.2026 в 10:00.`;
    await desk.receive({ from: REGISTRAR, subject: "Блокировка", text });
    expect((await desk.staff("#confirm")).text)
      .to.include("report was late")
      .and.not.include("serverHold");
    expect(desk.told).to.deep.equal([DUTY]);
  });

  it("draws domains for a random inspection", async () => {
    const desk = await open();
    await desk.receive(phishing(NAME));
    expect((await desk.staff("#sample 5")).text).to.include(`* ${NAME}`);
  });
});

describe("an operator's own policy", () => {
  const OWN = `procedure: dns-abuse
title: { en: Sample Abuse Policy }
registry: { en: Sample Registry }
prefix: SMP
languages: [ru, en]
timeZone: Europe/Berlin
calendar: weekdays
zones: [shop]
kinds: { phishing: { category: 1, clause: "4.1" } }
clocks: { action: { period: 4 hours, clause: "5.2" } }
`;
  const own = { file: "own.yaml", ...at("abuse@shop.example") };

  it("is one file, and runs beside another with its own staff", async () => {
    const desk = await TestDesk.open({}, [row(SHOP), row("sample.shop")]);
    desk.registry.write("own.yaml", OWN);
    await desk.restart({
      policies: { rusnames: at(DESK), own },
      staff: [
        { name: "Duty officer", email: DUTY, policies: ["own"] },
        { name: "Head", email: HEAD, policies: ["rusnames"] },
      ],
    });
    await desk.receive(phishing(SHOP), phishing("sample.shop", { to: "abuse@shop.example" }));
    expect(desk.told).to.deep.equal([COMPLAINANT, HEAD, COMPLAINANT, DUTY]);
    expect(await desk.due("action", "sample.shop")).to.deep.equal(
      new Date("2026-12-01T10:00+01:00"),
    );
    expect((await desk.staff(`#open ${SHOP} spam`)).text).to.include("not listed for this policy");

    await desk.staff("#suspend");
    expect(desk.last(REGISTRANT).text).to.match(/phishing \(clause\s4\.1\)/);
    expect(await desk.case("sample.shop")).to.include({
      ref: "SMP-2026-000001",
      outcome: "closed",
      restriction: "blocked",
    });
    await desk.receive(
      phishing("sample.shop", { from: "second@else.example", to: "abuse@shop.example" }),
    );
    expect(desk.last("second@else.example").template).to.equal("result");
  });

  it("is told which clock its procedure lacks", () => {
    const registry = new Registry({ policies: { own } });
    registry.write("own.yaml", OWN.replace("dns-abuse", "faitid"));
    expect(() => loadSettings(registry.config)).to.throw("own.yaml: clocks.result: is missing");
  });
});
