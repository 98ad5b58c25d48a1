import { expect } from "chai";
import { orgDesk } from "../support/exports.js";
import { DUTY, phishing, REGISTRANT } from "../support/registry.js";
import { startHttp } from "../support/servers.js";

const OLD = "sample-bakery.org";
const NEW = "examp1e-bank-login.org";

const burst = (count, more = {}) =>
  Array.from({ length: count }, (_, n) => ({
    domain: `sample-burst-${n}.org`,
    registrant_name: "Whois Privacy Service",
    registrant_email: "hidden@shield.example",
    created: new Date(Date.parse("2026-11-29T10:00Z") + n * 240_000).toISOString(),
    ...more,
  }));

const plainText = (mail) => mail.text.replace(/\s+/g, " ");

describe("the facts in a brief", () => {
  it("give the name's age, entry and past, the holder's other cases and the complainant's record", async () => {
    const desk = await orgDesk([{ domain: OLD, created: "2009-05-14" }, "sample-other.org"]);
    await desk.receive(phishing(OLD));
    await desk.staff("#suspend");
    await desk.staff("#lift");
    await desk.receive(phishing("sample-other.org"));
    await desk.staff("#refuse unclear");
    await desk.receive(phishing(OLD, { subject: "Again" }));
    const brief = plainText(desk.last(DUTY));
    const facts = brief.slice(0, brief.indexOf("== The mail"));
    expect(facts).to.include("14 May 2009, 17 years before this case. Expires 2 March 2030.");
    expect(facts).to.include("Statuses: ok Name servers: ns1.hosting.example, ns2.hosting.example");
    expect(facts).to.include("Probably compromised: the name is years old.");
    expect(facts).to.include(
      "TLD-2026-000001 of 1 December 2026: phishing, suspended and then lifted.",
    );
    expect(facts).to.include("Holder's other cases: 1 in all: 0 led to a restriction, 1 refused.");
    expect(facts).to.include("Complainant's record: 2 in all: 1 led to a restriction, 1 refused.");
    for (const mail of desk.history.filter(({ recipient }) => recipient !== DUTY))
      expect(mail.text).not.to.match(/Probably|other cases/);
  });

  it("flag a new name that looks like the imitated site, and take from RDAP what the list lacks", async () => {
    const events = [{ eventAction: "registration", eventDate: "2026-11-30T22:00:00Z" }];
    const rdap = await startHttp(() => ({
      json: { objectClassName: "domain", events },
    }));
    const directory = { csv: "domains.csv", rdap: rdap.url };
    const desk = await orgDesk([{ domain: NEW, created: "" }], { directory });
    const text = `Phishing: https://${NEW}/signin steals passwords. Our genuine site is example-bank.com.`;
    await desk.receive({ subject: "Phishing", text });
    const brief = plainText(desk.last(DUTY));
    expect(brief).to.include("The name looks like example-bank[.]com.");
    expect(brief).to.include("7 hours before this case");
    expect(brief).to.include(
      "Probably registered for abuse: the name is new; it looks like a brand.",
    );
  });

  it("list a burst, relate nothing by a privacy service's address, and open the cases that staff choose", async () => {
    const [far] = burst(1, { domain: "sample-far.org", created: "2026-11-29T12:00:00Z" });
    const [elsewhere] = burst(1, {
      domain: "sample-elsewhere.org",
      registrar: "Another Registrar",
    });
    const desk = await orgDesk([...burst(5), far, elsewhere]);
    await desk.receive(phishing("sample-burst-0.org"));
    const brief = plainText(desk.last(DUTY));
    expect(brief)
      .to.include("sample-burst-4.org")
      .and.not.match(/sample-far|sample-elsewhere/);

    const answer = await desk.staff(
      "#open related except sample-burst-2.org\nsample-burst-3.org\nSame kit.",
    );
    const opened = (await desk.cases()).filter(({ origin }) => origin === "inspection");
    expect(opened.map(({ domain, abuse }) => [domain, abuse])).to.deep.equal([
      ["sample-burst-1.org", "phishing"],
      ["sample-burst-4.org", "phishing"],
    ]);
    expect(desk.told).to.deep.equal([DUTY]);
    expect(plainText(answer)).to.include("Held by Whois Privacy Service");
    await desk.staff("#confirm");
    expect((await desk.case("sample-burst-4.org")).restriction).to.equal("blocked");
  });

  it("list the holder's other domains, of which one command opens several and passes over an open one", async () => {
    const desk = await orgDesk([OLD, "sample-two.org", "sample-three.org"]);
    await desk.receive(phishing(OLD));
    expect(plainText(desk.last(DUTY))).to.include(
      "Holder's other domains: sample-three.org, sample-two.org",
    );
    expect((await desk.staff("#open related only sample-nine.org")).text).to.include(
      "not among the related",
    );
    const answer = await desk.staff(`#open sample-two.org, sample-three.org ${OLD} malware`);
    expect(plainText(answer)).to.include(`passed over: ${OLD}`).and.include(REGISTRANT);
    expect((await desk.cases()).map(({ abuse }) => abuse)).to.deep.equal([
      "phishing",
      "malware",
      "malware",
    ]);
  });
});
