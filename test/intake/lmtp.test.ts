import { connect } from "node:net";
import { createInterface } from "node:readline";
import { expect } from "chai";
import { Mails } from "../../src/store/entities.js";
import { rawOf } from "../../src/store/queries/mails.js";
import { COMPLAINANT, compose, DESK, phishing } from "../support/registry.js";
import { freePort } from "../support/servers.js";
import { serving } from "../support/serving.js";

/** The codes of the replies that follow the mail's text. */
async function deliver(port, recipients, sender = COMPLAINANT, more = "") {
  const socket = connect(port, "127.0.0.1");
  const commands = [
    "LHLO mx.example",
    `MAIL FROM:<${sender}> BODY=8BITMIME`,
    ...recipients.map((address) => `RCPT TO:<${address}>`),
    "DATA",
    `${await compose(phishing())}${more}\r\n.\r\nQUIT`,
  ];
  const codes = [];
  for await (const line of createInterface({ input: socket })) {
    if (line[3] === "-") continue;
    codes.push(Number(line.slice(0, 3)));
    if (commands.length > 0) socket.write(`${commands.shift()}\r\n`);
  }
  return codes.slice(codes.indexOf(354) + 1, -1);
}

describe("a mail by LMTP", () => {
  it("gets a reply for each accepted recipient, even one that is named twice", async () => {
    const port = await freePort();
    const desk = await serving({ lmtp: `lmtp://127.0.0.1:${port}` });
    const recipients = [DESK, "other@registry.example", DESK.replace("@", "+tag@"), DESK];
    await desk.db.query("ALTER TABLE mails ADD CONSTRAINT fault CHECK (false)");
    expect(await deliver(port, recipients)).to.deep.equal([451, 451, 451]);
    await desk.db.query("ALTER TABLE mails DROP CONSTRAINT fault");
    expect(await deliver(port, recipients)).to.deep.equal([250, 250, 250]);
    expect(await desk.db.count(Mails)).to.equal(1);
    const [{ envelopeTo }] = await desk.db.find(Mails);
    expect(envelopeTo).to.have.members([DESK, DESK.replace("@", "+tag@")]);
  });

  it("is taken when it is large, even after a large one that was broken off", async () => {
    const port = await freePort();
    const desk = await serving({ lmtp: `lmtp://127.0.0.1:${port}` });
    const bulk = `${"x ".repeat(400)}\r\n`.repeat(6000);
    const socket = connect(port, "127.0.0.1");
    const steps = ["LHLO mx.example", "MAIL FROM:<>", `RCPT TO:<${DESK}>`, "DATA"];
    for await (const line of createInterface({ input: socket })) {
      if (line.startsWith("354")) socket.end(bulk);
      else if (line[3] !== "-") socket.write(`${steps.shift()}\r\n`);
    }
    expect(await deliver(port, [DESK], COMPLAINANT, bulk)).to.deep.equal([250]);
    const mails = await desk.db.find(Mails);
    expect(mails).to.have.length(1);
    expect((await rawOf(desk.db, mails[0].id)).includes(bulk)).to.equal(true);
  });

  it("is taken from any sender that the server in front has accepted", async () => {
    const port = await freePort();
    const desk = await serving({ lmtp: `lmtp://127.0.0.1:${port}` });
    const senders = ["", "root", "a..b.@bank.example", '"a b> @c"@bank.example', "иван@bank_1."];
    for (const [n, sender] of senders.entries()) {
      expect(await deliver(port, [DESK], sender), sender).to.deep.equal([250]);
      const raw = await rawOf(desk.db, String(n + 1));
      expect(raw.toString().split("\r\n")[0]).to.equal(`Return-Path: <${sender}>`);
    }
  });

  it("keeps an address in an IDN domain as the policy spells it", async () => {
    const port = await freePort();
    const complaints = "abuse@xn--e1afmkfd.example";
    const policies = { rusnames: { addresses: { complaints } } };
    const desk = await serving({ lmtp: `lmtp://127.0.0.1:${port}`, policies });
    expect(await deliver(port, [complaints])).to.deep.equal([250]);
    expect((await desk.db.find(Mails))[0].address).to.equal(complaints);
  });
});
