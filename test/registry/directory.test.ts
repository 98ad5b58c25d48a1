import { expect } from "chai";
import { Directory } from "../../src/registry/directory.js";
import { TestDesk } from "../support/desk.js";
import { DUTY, phishing, row, SHOP } from "../support/registry.js";
import { startHttp } from "../support/servers.js";

describe("an RDAP server", () => {
  it("is still asked about other names after it calls one malformed", async () => {
    const rdap = await startHttp(({ url }) =>
      url.includes("odd") ? { status: 400, json: {} } : { json: { objectClassName: "domain" } },
    );
    const sources = [{ name: "rdap", url: `${rdap.url}/domain/{domain}` }];
    const settings = { sources, timeoutSeconds: 60 };
    const directory = new Directory(settings, () => undefined);
    const isPartial = async (name) => (await directory.lookUp(null, [name]))(name).partial;
    expect(await isPartial("odd.example")).to.equal(true);
    expect(await isPartial("odd.example")).to.equal(true);
    expect(await isPartial("shop.example")).to.equal(false);
    expect(rdap.requests).to.have.length(2);
  });
});

describe("media status", () => {
  const parties = { registrant_email: "a@holder.example", registrar_email: "b@registrar.example" };

  async function holderFrom(...answers) {
    const server = await startHttp(({ url }) => ({ json: answers[Number(url.split("/")[1])] }));
    const sources = answers.map((answer, n) => ({
      name: answer.objectClassName ? "rdap" : "http",
      url: `${server.url}/${n}/{domain}`,
    }));
    const directory = new Directory({ sources, timeoutSeconds: 60 }, () => undefined);
    return (await directory.lookUp(null, ["shop.example"]))("shop.example").holder;
  }

  it("comes from a later source when RDAP answers first", async () => {
    const entities = ["registrant", "registrar"].map((role) => ({
      roles: [role],
      vcardArray: ["vcard", [["email", {}, "text", `${role}@rdap.example`]]],
    }));
    const holder = await holderFrom(
      { objectClassName: "domain", entities },
      { registrant_email: ["a@holder.example", "Jo <jo@holder.example>"], media: "t" },
    );
    expect(holder).to.include({ media: true, registrantEmail: "registrant@rdap.example" });
    expect(holder).not.to.have.property("otherRegistrantEmails");
  });

  it("is unknown in an answer that lacks it, and in doubt where it cannot be read", async () => {
    expect(await holderFrom(parties)).to.include({ media: null });
    expect(await holderFrom({ ...parties, media: false })).to.include({ media: false });
    const odd = await holderFrom({ ...parties, media: "ЭЛ № 77" });
    expect(odd).to.include({ media: null, mediaDoubt: "ЭЛ № 77" });
  });

  it("that cannot be read makes #block ask first", async () => {
    const desk = await TestDesk.open({}, [row(SHOP).replace(/no$/, "perhaps")]);
    await desk.receive(phishing());
    await desk.staff("#block");
    expect(desk.last(DUTY).text).to.include("perhaps");
    expect((await desk.case()).restriction).to.equal("none");
    await desk.staff("#confirm");
    expect((await desk.case()).restriction).to.equal("blocked");
  });
});
