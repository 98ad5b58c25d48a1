import { expect } from "chai";
import dns2 from "dns2";
import { BLOCK, exportList, orgDesk } from "../support/exports.js";
import { afterTest } from "../support/postgres.js";
import { DUTY, HEAD, phishing } from "../support/registry.js";

const NAME = "sample-login.org";

/** A parent zone's server, which refers to the names in `zone` and denies the rest. */
async function startZoneServer(zone) {
  const { Packet } = dns2;
  const server = dns2.createUDPServer((request, send) => {
    const response = Packet.createResponseFromRequest(request);
    const [{ name }] = request.questions;
    const referral = {
      name,
      type: Packet.TYPE.NS,
      class: Packet.CLASS.IN,
      ttl: 60,
      ns: "ns.hosting.example",
    };
    if (zone.has(name)) response.authorities.push(referral);
    else Object.assign(response.header, { aa: 1, rcode: 3 });
    send(response);
  });
  await server.listen(0, "127.0.0.1");
  afterTest(() => server.close());
  return `127.0.0.1:${server.address().port}`;
}

describe("comparing a measure with the registry", () => {
  async function suspended(settings) {
    const desk = await orgDesk([NAME], settings);
    await desk.receive(phishing(NAME));
    await desk.staff("#suspend");
    return desk;
  }

  async function exported(desk, at, statuses) {
    exportList(desk, at, [{ domain: NAME, statuses }, "sample-other.org"]);
    await desk.tick(at);
    return desk.sent.map(({ text }) => text.replace(/\s+/g, " ")).join();
  }

  it("chases a hold that a later list lacks, then escalates, and stops once the list has it", async () => {
    const desk = await suspended();
    expect(await exported(desk, "2026-12-01T05:10Z", "ok"), "too early to tell").to.equal("");
    expect(await exported(desk, "2026-12-01T07:00Z", "ok")).to.match(
      /Not set: serverHold, serverUpdate/,
    );
    expect(desk.told).to.deep.equal([DUTY]);
    await desk.tick("2026-12-01T12:00Z");
    expect(desk.told).to.deep.equal([]);
    expect(await exported(desk, "2026-12-01T13:00Z", ""), "an empty cell").to.include(
      "still does not show",
    );
    expect(desk.told).to.have.members([DUTY, HEAD]);
    expect(await exported(desk, "2026-12-01T14:00Z", BLOCK)).to.include("now agrees");
    expect(await exported(desk, "2026-12-09T14:00Z", BLOCK)).to.equal("");
    expect(await exported(desk, "2026-12-10T14:00Z", "ok"), "somebody took it off").to.include(
      "Not set",
    );
  });

  it("chases a hold that was not taken off, looks again after #applied, and gives up on #abandon", async () => {
    const desk = await suspended();
    await desk.staff("#lift");
    expect(await exported(desk, "2026-12-01T07:00Z", "serverHold")).to.include(
      "Not removed: serverHold.",
    );
    await desk.staff("#applied");
    await desk.tick("2026-12-03T07:00Z");
    expect(desk.told).to.deep.equal([]);
    expect(await exported(desk, "2026-12-03T08:00Z", "serverHold")).to.include("Not removed");
    await desk.staff("#abandon");
    expect(await exported(desk, "2026-12-05T08:00Z", "serverHold")).to.equal("");
  });

  it("says when a reminder has no newer data, and tells once of a suspended name that has left the list", async () => {
    const desk = await suspended();
    await exported(desk, "2026-12-01T07:00Z", "ok");
    await desk.tick("2026-12-02T07:00Z");
    expect(desk.last(HEAD).text.replace(/\s+/g, " ")).to.include("no newer data");
    for (const [day, mails] of [
      ["03", ["no longer in the directory"]],
      ["05", []],
    ]) {
      exportList(desk, `2026-12-${day}T06:00Z`, ["sample-other.org"]);
      await desk.tick(`2026-12-${day}T06:00Z`);
      expect(
        desk.sent.map(({ subject }) => /no longer in the directory/.exec(subject)?.[0]),
      ).to.deep.equal(mails);
    }
  });

  it("asks the registry's DNS server, in both directions", async () => {
    const zone = new Set([NAME]);
    const desk = await suspended({ compare: { dns: await startZoneServer(zone) } });
    await desk.tick("2026-12-01T06:00Z");
    expect(desk.last(DUTY).text.replace(/\s+/g, " ")).to.include("still in the zone");
    zone.clear();
    await desk.tick("2026-12-01T06:20Z");
    expect(desk.last(DUTY).subject).to.include("now agrees");
    await desk.staff("#lift");
    await desk.tick("2026-12-01T07:00Z");
    expect(desk.last(DUTY).text.replace(/\s+/g, " ")).to.include("not back in the zone");
  });

  it("tells staff of a hold that appears on an open case with no command", async () => {
    const desk = await orgDesk([NAME]);
    await desk.receive(phishing(NAME));
    expect(await exported(desk, "2026-12-01T07:00Z", BLOCK)).to.include(
      "hold that the case does not record",
    );
  });
});
