import { expect } from "chai";
import fc from "fast-check";
import { verify } from "../../src/records/verify.js";
import { Mails, Notices } from "../../src/store/entities.js";
import { blockedUnder, LAWYER, nameUnder, pleadedAt, UNDER } from "../support/measures.js";
import { DESK, DUTY, replyTo } from "../support/registry.js";

const MAILS = 40;

/** Each of these has been, or could be, a keyword for something other than a plea. */
const MISLEADING = [
  "I am out of the office until Monday.",
  "This is an automatic reply.",
  "Your message could not be delivered.",
  "Thank you for contacting us. Your ticket number is 4411.",
  "There is a phishing page at https://elsewhere.example/login",
  "Unsubscribe",
  "#lift",
  "I do not want to appeal.",
  "Я в отпуске до 15 января.",
  "मेरी वेबसाइट फिर से चालू कीजिए।",
  "网站已经修好了",
];
const anyText = fc.string({ unit: "grapheme", maxLength: 60 }).map((text) => `word ${text}`);
const words = fc
  .array(fc.oneof(fc.constantFrom(...MISLEADING), anyText), { maxLength: 3 })
  .map((parts) => parts.join("\n"));

const IN_TRANSIT = [
  ["X-Spam-Flag", "YES"],
  ["X-Spam-Status", "Yes, score=9.1"],
  ["X-MS-Exchange-Organization-SCL", "6"],
  ["Authentication-Results", "mx.example; dmarc=fail"],
  ["Resent-From", "relay@forwarder.example"],
  ["X-Auto-Response-Suppress", "All"],
  ["List-Id", "<support.holder.example>"],
  ["Precedence", "bulk"],
];
/** An inbox rule or a ticket system adds these to a person's mail. */
const CALL_IT_AUTOMATIC = [
  ["Auto-Submitted", "auto-generated"],
  ["Auto-Submitted", "auto-replied"],
  ["X-Autoreply", "yes"],
  ["Return-Path", "<>"],
];

const WAYS = {
  reply: (notice, text) => replyTo(notice, text),
  "from another address": (notice, text) => replyTo(notice, text, { from: LAWYER }),
  fresh: ({ recipient }, text) => ({ from: recipient, to: DESK, subject: "Hello", text }),
};

const variant = fc.record({
  way: fc.constantFrom(...Object.keys(WAYS)),
  text: words,
  tag: fc.constantFrom("", "[EXTERNAL] ", "***SPAM*** "),
  transit: fc.subarray(IN_TRANSIT, { maxLength: 3 }),
  automatic: fc.subarray(CALL_IT_AUTOMATIC, { maxLength: 1 }),
});

function mailOf({ way, text, tag, transit, automatic }, notice) {
  const mail = WAYS[way](notice, text);
  const headers = Object.fromEntries([...transit, ...automatic]);
  return { ...mail, subject: tag + mail.subject, headers };
}

describe("whatever its words and the headers that it picks up", () => {
  for (const [n, policy] of Object.keys(UNDER).entries()) {
    it(`a plea under ${policy} is shown to staff, and counts from its receipt`, async () => {
      const variants = fc.sample(variant, { seed: 120 + n, numRuns: MAILS });
      const holders = variants.map((_, n) => `owner${n}@holder.example`);
      const desk = await blockedUnder(policy, holders);
      await desk.receive(...variants.map((each, n) => mailOf(each, desk.last(holders[n]))));
      const receivedAt = desk.now.toISOString();
      const ids = (await desk.db.find(Mails, { order: { id: "ASC" } })).slice(-MAILS);
      const letters = await desk.db.findBy(Notices, { template: "letter", recipient: DUTY });
      const staffRead = desk
        .to(DUTY)
        .map(({ text }) => text)
        .join();

      for (const [n, each] of variants.entries()) {
        const about = JSON.stringify(each);
        const { id } = ids[n];
        const state = await desk.case(nameUnder(policy, n));
        expect(
          letters.map(({ facts }) => facts.mail.id),
          about,
        ).to.include(id);
        expect(staffRead, about).to.include(state.ref);

        const mayBeMachines = each.automatic.length > 0 || each.transit.some(isBulkMark);
        if (pleadedAt(state) === null && mayBeMachines) await makeCount(desk, policy, id);
        expect(pleadedAt(await desk.case(nameUnder(policy, n))), about).to.equal(receivedAt);
      }
      expect((await verify(desk.db)).faults).to.deep.equal([]);
    });
  }
});

function isBulkMark([name]) {
  return ["Precedence", "List-Id", "X-Auto-Response-Suppress"].includes(name);
}

async function makeCount(desk, policy, id) {
  await desk.staff(`#show ${id}`);
  await desk.staff(UNDER[policy].count);
}
