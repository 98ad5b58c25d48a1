import { expect } from "chai";
import { readListedDate } from "../../src/registry/cells/dates.js";
import { REGISTRATION_KEYS } from "../../src/registry/cells/registration.js";
import { ask } from "../../src/registry/sources.js";
import { TestDesk } from "../support/desk.js";
import { readList } from "../support/list.js";
import { CAFE, HEADER, phishing, row, SHOP } from "../support/registry.js";
import { startHttp } from "../support/servers.js";

const DS = `12345 13 2 ${"AB".repeat(32)}`;
const listOf = (columns, ...rows) => [`${HEADER},${columns}`, ...rows, ""].join("\n");

async function read(content) {
  const { rows, warnings } = await readList(content);
  const isRegistration = ([key]) => REGISTRATION_KEYS.includes(key);
  const found = rows.map((each) => Object.fromEntries(Object.entries(each).filter(isRegistration)));
  return { found, warnings };
}

describe("a listed date", () => {
  it("is read as people and spreadsheets write a day", () => {
    const forms = `2027-03-04|2027/3/4|2027.03.04|20270304|04.03.2027|4.3.2027 г.|4 March 2027
      |4th of March, 2027|Mar 4, 2027|Thursday, March 4, 2027|04-MAR-27|4 марта 2027 года|46450
      |'2027-03-04|2027-Mar-04`;
    for (const form of forms.split("|"))
      expect(readListedDate(form, 0), form).to.equal("2027-03-04T00:00:00.000Z");
  });

  it("is read with its time and zone", () => {
    const forms = `2027-03-24T15:30:00Z|2027-03-24 15:30|2027-03-24 18:30:00.000000+03
      |2027-03-24T21:00:00+0530|3/24/2027 3:30 PM|24/03/2027 15:30:00 UTC|24.03.2027 18:30 MSK
      |Wed, 24 Mar 2027 10:30:00 -0500|Wed Mar 24 15:30:00 GMT 2027|1805902200|1805902200000
      |46470,6458333333|20270324T153000Z`;
    for (const form of forms.split("|"))
      expect(readListedDate(form, 0), form).to.equal("2027-03-24T15:30:00.000Z");
  });

  it("is never guessed where it can be read in two ways", () => {
    for (const form of ["03/04/2027", "3-4-2027 10:00", "15.03.27", "27/03/15"])
      expect(() => readListedDate(form, 0), form).to.throw("two ways");
    expect(() => readListedDate("2027-03-04 10:00 IST", 0)).to.throw("time zone");
    expect(readListedDate("03/04/27", 0, { order: "month-first" })).to.match(/^2027-03-04/);
    expect(readListedDate("03/04/2027", 0, { order: "day-first" })).to.match(/^2027-04-03/);
  });

  it("is refused where it is no day of the calendar", () => {
    const forms = ["2027-02-30", "2027-02-30T00:00:00Z", "March 2027", "2027", "soon", "1 y 2 m"];
    for (const form of [...forms, "1970-01-01", "4 Foo 2027", "2027-03-04 25:00"])
      expect(() => readListedDate(form, 0), form).to.throw("not a date");
  });
});

describe("a domain's registration", () => {
  it("is read from the list's optional columns, where an empty cell means no date and no status", async () => {
    const cells = `2020-01-31,2027-01-31,server hold; clientTransferProhibited,NS2.Host.example. ns1.host.example,${DS}`;
    const columns = "Created,Expires,Statuses,Name Servers,DS";
    const list = listOf(columns, `${row(SHOP)},${cells}`, `${row(CAFE)},,NULL,,,`);
    expect(await read(list)).to.deep.equal({
      warnings: [],
      found: [
        {
          created: "2020-01-31T00:00:00.000Z",
          expires: "2027-01-31T12:00:00.000Z",
          statuses: ["clientTransferProhibited", "serverHold"],
          nameservers: ["ns1.host.example", "ns2.host.example"],
          ds: [DS],
        },
        { statuses: [] },
      ],
    });
  });

  it("is unknown where a column is odd, with a warning that names the line", async () => {
    const list = listOf("created,expires,expires", `${row(SHOP)},by Ivan,2027-01-31,2028-01-31`);
    expect(await read(list)).to.deep.equal({
      found: [{}],
      warnings: [
        "line 1: two columns are named expires",
        `line 2: created "by Ivan" is not a date (${SHOP})`,
      ],
    });
  });

  it("doubts every dotted date in a list that puts the month first in one", async () => {
    const list = listOf("created", `${row(SHOP)},01.02.2020`, `${row(CAFE)},12.31.2020`);
    expect((await read(list)).found).to.deep.equal([{}, { created: "2020-12-31T00:00:00.000Z" }]);
  });

  it("comes from RDAP and from the registry's own endpoint alike", async () => {
    const [created, expires] = ["2020-01-31T10:00:00.000Z", "2027-01-31T10:00:00.000Z"];
    const known = { created, expires, statuses: ["ok"], nameservers: ["ns.host.example"] };
    const json = {
      ...{ registrant_email: "", ...known, ds: [DS], objectClassName: "domain" },
      events: [
        { eventAction: "registration", eventDate: "2020-01-31T10:00:00.000+0000" },
        { eventAction: "expiration", eventDate: expires },
      ],
      status: ["active"],
      secureDNS: {
        dsData: [{ keyTag: 12345, algorithm: 13, digestType: 2, digest: DS.slice(11) }],
      },
    };
    const server = await startHttp(({ url }) => ({
      json: url === "/rdap" ? { ...json, nameservers: [{ ldhName: "NS.HOST.EXAMPLE" }] } : json,
    }));
    for (const name of ["http", "rdap"]) {
      const asking = { timeoutSeconds: 5 };
      const holder = await ask({ name, url: `${server.url}/${name}` }, "sample.org", asking);
      expect(holder, name).to.deep.include({ ...known, ds: [DS] });
    }
  });

  it("reaches a case when the list changes, and is unknown where two lines differ", async () => {
    const desk = await TestDesk.open();
    await desk.receive(phishing());
    const holderAfter = async (...rows) => {
      desk.registry.write("domains.csv", listOf("created", ...rows));
      await desk.tick(desk.now);
      return (await desk.case()).holder;
    };
    expect((await holderAfter(`${row(SHOP)},2020-01-31`)).created).to.match(/^2020-01-31/);
    const renamed = `${row(SHOP).replace("Sample Holder", "Heir")},2020-01-31`;
    expect(await holderAfter(renamed)).to.include({ registrantName: "Heir" });
    expect(await holderAfter(renamed, renamed.replace("2020", "2021"))).not.to.have.property(
      "created",
    );
  });
});
