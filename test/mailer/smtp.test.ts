import { expect } from "chai";
import { toSmtp } from "../../src/mailer/transports/smtp.js";
import { afterTest } from "../support/postgres.js";
import { DESK, REGISTRANT } from "../support/registry.js";
import { startSmtp } from "../support/servers.js";

/** What became of each parcel: "sent", whose fault it was, or undefined if it was not tried. */
async function send(smtp, parcels, auth = undefined) {
  const server = { host: "127.0.0.1", port: Number(new URL(smtp.url).port), auth };
  const transport = toSmtp({ smtp: server, connections: 3, timeoutSeconds: 60 });
  afterTest(() => transport.close());
  const raw = Buffer.from("Subject: Notice\r\n\r\nText\r\n");
  const whole = parcels.map((more) => ({ from: DESK, to: REGISTRANT, refs: [], raw, ...more }));
  const results = await transport.send(whole);
  return whole.map((parcel) => results.get(parcel)?.fault ?? results.get(parcel));
}

describe("the SMTP transport", () => {
  it("holds back a parcel behind any earlier one with a case in common", async () => {
    let tries = 0;
    const smtp = await startSmtp({ refuse: (to) => to === REGISTRANT && tries++ === 0 && 451 });
    const parcels = [{ refs: ["A", "B"] }, { refs: ["B"] }, { refs: ["B"], to: "b@mail.example" }];
    expect(await send(smtp, parcels)).to.deep.equal(["temporary", undefined, "sent"]);
  });

  it("blames the settings for a missing password", async () => {
    const smtp = await startSmtp({ allowInsecureAuth: true });
    expect(await send(smtp, [{}], { user: "desk", pass: "" })).to.deep.equal(["server"]);
  });

  it("gives up at once on an address that cannot be written, and sends to one in UTF-8", async () => {
    const smtp = await startSmtp();
    const parcels = [{ to: "" }, { to: "иван@xn--e1afmkfd.example" }];
    expect(await send(smtp, parcels)).to.deep.equal(["permanent", "sent"]);
    expect(smtp.received[0].recipient).to.equal("иван@пример.example");
  });

  for (const [stage, reply, fault] of [
    ["RCPT", `553 5.7.1 <${DESK}>: Sender address rejected: not owned by user`, "server"],
    ["RCPT", `554 5.7.1 <${REGISTRANT}>: Relay access denied`, "server"],
    ["DATA", "550 5.4.5 Daily sending quota exceeded", "server"],
    ["DATA", "554 5.2.0 STOREDRV.Submission.Exception:SendAsDeniedException", "server"],
    ["DATA", "550 5.2.252 Sender throttled due to continuous send as denied errors", "server"],
    ["DATA", "554 5.2.0 STOREDRV.Submission.Exception:InvalidRecipientsException", "permanent"],
    ["RCPT", `550 5.1.1 <${REGISTRANT}>: Recipient address rejected: User unknown`, "permanent"],
  ]) {
    it(`takes "${reply}" for a ${fault} fault`, async () => {
      const smtp = await startSmtp({ refuse: (_, at) => at === stage && reply });
      expect(await send(smtp, [{}])).to.deep.equal([fault]);
    });
  }
});
