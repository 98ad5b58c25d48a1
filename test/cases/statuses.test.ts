import { expect } from "chai";
import { loadPolicy } from "../../src/config/policies.js";
import { TestDesk } from "../support/desk.js";
import { DESK, HEADER, phishing, REGISTRANT, row } from "../support/registry.js";
import { startHttp } from "../support/servers.js";

const NAME = "sample-fund.org";
const BANS = ["serverUpdateProhibited", "serverTransferProhibited", "serverDeleteProhibited"];
const under = (more = {}) => ({ policies: { pir: { addresses: { complaints: DESK }, ...more } } });

async function briefed(settings = {}) {
  const desk = await TestDesk.open({ ...under(), ...settings }, [row(NAME)]);
  await desk.receive(phishing(NAME));
  return desk;
}

describe("the statuses of a restriction", () => {
  it("leave renewal open unless the policy bans it, and the notice says no more", async () => {
    const desk = await briefed();
    expect((await desk.staff("#suspend")).text).to.include(`Set: serverHold, ${BANS.join(", ")}\n`);
    expect(desk.last(REGISTRANT).text).to.include("cannot be changed, transferred or deleted.");
  });

  it("are lifted as they were set, though the policy has changed since", async () => {
    const hook = await startHttp(() => ({}));
    const desk = await briefed({
      enforce: { webhook: hook.url, secret: "a secret of good length" },
    });
    await desk.staff("#suspend");
    await desk.restart(under({ statuses: { blocked: ["serverHold", "serverRenewProhibited"] } }));
    await desk.staff("#lift");
    expect(JSON.parse(hook.requests[1].body).remove).to.deep.equal(["serverHold", ...BANS]);
  });

  it("include the ban on renewal when a block from release 0.1.0 is lifted", async () => {
    const desk = await briefed();
    await desk.staff("#suspend");
    await desk.db.query("DELETE FROM holdings");
    expect((await desk.staff("#lift")).text).to.match(/Remove: .*serverRenewProhibited/);
  });

  it("come with a warning where a pending action bars one", async () => {
    const desk = await briefed();
    desk.registry.write("domains.csv", `${HEADER},statuses\n${row(NAME)},pendingTransfer\n`);
    expect((await desk.staff("#suspend")).text).to.include("may refuse serverTransferProhibited.");
  });

  it("cannot be set so that a notice would be untrue", () => {
    expect(() => loadPolicy("pir", { statuses: { blocked: BANS } })).to.throw(
      "must have serverHold",
    );
    expect(() => loadPolicy("pir", { statuses: { locked: ["serverHold", ...BANS] } })).to.throw(
      "keeps working",
    );
  });
});
