import { expect } from "chai";
import fc from "fast-check";
import { Not } from "typeorm";
import { handleQueuedMail } from "../../src/cases/queue/case-stage.js";
import { readQueuedMail } from "../../src/cases/queue/read-stage.js";
import { verify } from "../../src/records/verify.js";
import { Mails, Notices } from "../../src/store/entities.js";
import { dueNotices } from "../../src/store/queries/due-notices.js";
import { storeMail } from "../../src/store/queries/mails.js";
import { TestDesk } from "../support/desk.js";
import { campaign, LURES } from "../support/faults.js";
import {
  CAFE,
  compose,
  DESK,
  DUTY,
  HEAD,
  NEWS,
  phishing,
  REGISTRANT,
  replyTo,
  row,
  SHOP,
  spam,
} from "../support/registry.js";
import { startSmtp } from "../support/servers.js";

const ROWS = [...LURES, ...[SHOP, CAFE, NEWS].map((name) => row(name))];

describe("after a week of downtime", () => {
  it("waiting commands count from their receipt, and the rest is one digest", async () => {
    const desk = await TestDesk.open({}, ROWS);
    await desk.receive(phishing(), ...(await campaign(30)));
    await desk.store(replyTo(desk.to(DUTY)[0], "#block"), "2026-12-01T10:00+04:00");
    await desk.tick("2026-12-08T12:00+04:00");

    expect((await desk.case()).clocks.find(({ id }) => id === "block").state).to.equal("met");
    expect(desk.to(DUTY).map(({ template }) => template)).to.deep.equal(["done", "digest"]);
    expect(desk.to(HEAD).map(({ template }) => template)).to.deep.equal(["digest"]);
    expect(desk.last(HEAD).text).to.include("Overdue").and.include("30");
    expect((await verify(desk.db)).faults).to.deep.equal([]);
  });

  it("a case that slept through several alarms rings once", async () => {
    const desk = await TestDesk.open();
    await desk.receive(phishing());
    await desk.tick("2026-12-08T12:00+04:00");
    expect(desk.told).to.deep.equal([DUTY, HEAD]);
    expect(desk.last(HEAD).subject).to.include("Deadline missed");
  });
});

describe("a case that cannot be counted again", () => {
  it("holds up no other's clocks, and is counted once it can be", async () => {
    const desk = await TestDesk.open({}, ROWS);
    await desk.receive(phishing(SHOP), phishing(CAFE));
    const { ref } = await desk.case(SHOP);
    const recounted = async (domain) =>
      new Date((await desk.case(domain)).clocks.find(({ id }) => id === "block").recounted);
    const due = new Date("2026-12-01T10:00+04:00");
    await desk.db.query(
      `ALTER TABLE events ADD CONSTRAINT fault CHECK (ref <> '${ref}') NOT VALID`,
    );
    const changed = { addresses: { complaints: DESK }, clocks: { block: { period: "1 hour" } } };
    await desk.restart({ policies: { rusnames: changed } });
    expect(await desk.tick(desk.now).catch(String)).to.include(`${ref} did not run`);
    expect(await recounted(CAFE)).to.deep.equal(due);

    await desk.db.query("ALTER TABLE events DROP CONSTRAINT fault");
    await desk.tick(desk.now);
    expect(await recounted(SHOP)).to.deep.equal(due);
  });
});

function storeRoutine({ db }, count, receivedAt) {
  const raws = Array.from({ length: count }, (_, n) => `From: a@b.example\nSubject: ${n}\n\nHello`);
  return storeMail(
    db,
    raws.map((raw) => ({ raw: Buffer.from(raw), receivedAt, source: "test", address: null })),
  );
}

/** What a running desk handles first, once its workers have read the queue. */
async function firstBatch({ db, docket, now }) {
  while ((await readQueuedMail(db, docket.desk, now.toISOString())).length > 0);
  return handleQueuedMail(db, docket.desk, now.toISOString());
}

describe("in a long queue", () => {
  it("a command and a phishing complaint go first, with the earlier mail on their cases", async () => {
    const desk = await TestDesk.open({}, ROWS);
    await desk.receive(phishing(SHOP));
    await desk.staff("#block");
    const at = (seconds) => desk.now.getTime() + seconds * 1000;
    for (let n = 0; n < 520; n += 1) {
      await desk.store(spam(`образец-${n}.рус`, { from: `${n}@cert.example` }), at(1));
    }
    await desk.store({ from: REGISTRANT, subject: "Earlier letter", text: "Why?" }, at(2));
    await desk.store(spam(CAFE, { subject: "Earlier complaint" }), at(3));
    await desk.store(phishing(CAFE, { subject: "Urgent", from: "team@cert.example" }), at(4));
    await desk.store(replyTo(desk.last(DUTY), "#lift", { subject: "Command" }), at(5));

    const ids = await firstBatch(desk);
    const first = await Promise.all(ids.slice(0, 5).map((id) => desk.db.findOneBy(Mails, { id })));
    expect(first.map(({ subject }) => subject)).to.deep.equal([
      "Earlier letter",
      "Command",
      "Earlier complaint",
      "Urgent",
      "Спам",
    ]);
    const leaving = await dueNotices(desk.db, desk.now, 8);
    expect(leaving.map(({ template }) => template)).to.include.members(["lifted", "done"]);
    expect(leaving.map(({ recipient }) => recipient)).to.include("team@cert.example");
  });

  for (const [email, from] of [
    [DUTY, DUTY.toUpperCase()],
    ["duty@реестр.example", "duty@реестр.example"],
  ]) {
    it(`of urgent mail, a command from ${from} goes first`, async () => {
      const desk = await TestDesk.open({ staff: [{ name: "Duty", email }] }, ROWS);
      const raw = (sender, text) => Buffer.from(`From: ${sender}\nTo: ${DESK}\n\n${text}\n`);
      const store = (raws) =>
        storeMail(
          desk.db,
          raws.map((raw) => ({ raw, receivedAt: desk.now, source: "test", address: null })),
        );
      const lure = (_, n) => raw(`${n}@cert.example`, `Phishing at http://образец-${n}.рус/login`);
      await store(Array.from({ length: 700 }, lure));
      await firstBatch(desk);
      expect(await desk.db.countBy(Mails, { state: "pending" })).to.equal(600);

      const [command] = await store([raw(`Duty <${from}>`, "#help")]);
      expect((await firstBatch(desk))[0]).to.equal(command);
    });
  }

  it("routine mail waits while many are unread", async () => {
    const desk = await TestDesk.open();
    await desk.store(phishing(), desk.now);
    await storeRoutine(desk, 900, desk.now);
    const [db, now] = [desk.db, desk.now.toISOString()];
    await readQueuedMail(db, desk.docket.desk, now);
    expect(await handleQueuedMail(db, desk.docket.desk, now)).to.deep.equal(["1"]);
    expect(await firstBatch(desk)).to.have.length(100);
  });

  it("a command does not overtake an earlier answer that was stored after it", async () => {
    const desk = await TestDesk.open();
    await desk.receive(phishing());
    await desk.staff("#block");
    const at = (minutes) => new Date(desk.now.getTime() + minutes * 60_000);
    await desk.store(replyTo(desk.last(DUTY), "#close"), at(2));
    await readQueuedMail(desk.db, desk.docket.desk, at(5).toISOString());
    await desk.store(replyTo(desk.last(REGISTRANT), "It is cleaned."), at(1));
    await storeRoutine(desk, 520, at(3));
    expect((await firstBatch(desk)).slice(0, 2)).to.deep.equal(["4", "3"]);
  });

  it("mails handled in one batch end as they would have one by one", async () => {
    const senders = ["a@cert.example", "b@cert.example", REGISTRANT];
    const mail = fc
      .tuple(
        fc.constantFrom(phishing, spam),
        fc.constantFrom(SHOP, CAFE, NEWS, "образец-1.рус", "образец-2.рус", "lure.example"),
        fc.constantFrom(...senders),
      )
      .map(([write, domain, from]) => write(domain, { from }));
    // How the briefs are gathered depends on when the queue runs empty.
    const outcome = async (desk) => {
      const notices = await desk.db.findBy(Notices, { template: Not("gathered") });
      const lines = (all) =>
        all
          .map(({ recipient, template, cases }) => `${recipient} ${template} ${cases[0].ref}`)
          .sort();
      return {
        cases: await desk.cases(),
        toOutsiders: lines(notices.filter(({ role }) => role !== "staff")),
        toStaff: new Set(lines(notices.filter(({ role }) => role === "staff"))),
      };
    };

    for (const mails of fc.sample(fc.array(mail, { minLength: 20 }), { seed: 8, numRuns: 3 })) {
      const settings = { answersPerHour: 4 };
      const [batch, single] = [
        await TestDesk.open(settings, ROWS),
        await TestDesk.open(settings, ROWS),
      ];
      await batch.receive(...mails);
      await single.tick(batch.now);
      for (const each of mails) {
        await single.store(each, batch.now);
        await single.docket.settle();
      }
      expect(await outcome(batch)).to.deep.equal(await outcome(single));
    }
  });
});

describe("the caps on answers, among mails handled in one batch", () => {
  const answers = (desk, recipient) => desk.db.countBy(Notices, { recipient, automatic: true });

  it("count complaints about names outside the zone as one thread", async () => {
    const from = "robot@cert.example";
    const mails = [1, 2, 3, 4, 5, 6].map((n) => phishing(`lure-${n}.com`, { from }));
    const [batch, single] = [await TestDesk.open(), await TestDesk.open()];
    await batch.receive(...mails);
    for (const mail of mails) await single.receive(mail);
    expect(await answers(batch, from))
      .to.equal(await answers(single, from))
      .and.equal(3);
  });

  it("count the receipt for a letter once", async () => {
    const desk = await TestDesk.open({ answersPerHour: 2 }, ROWS);
    await desk.receive(phishing(SHOP));
    await desk.staff("#block");
    await desk.receive(spam(SHOP, { from: REGISTRANT }), spam(CAFE, { from: REGISTRANT }));
    expect(desk.to(REGISTRANT).map(({ template }) => template)).to.deep.equal([
      "received",
      "acknowledged",
    ]);
  });
});

describe("an outsider's notices on one case", () => {
  it("arrive in their order, though the later one is more urgent", async () => {
    const desk = await TestDesk.open();
    await desk.receive(phishing());
    await desk.staff("#block");
    await desk.reply(REGISTRANT, "Why?");
    await desk.staff("#lift");
    await desk.db.update(Notices, { recipient: REGISTRANT }, { state: "waiting" });
    const left = [];
    for (let next; ([next] = await dueNotices(desk.db, desk.now, 1)).length > 0;) {
      left.push(next.template);
      await desk.db.update(Notices, next.id, { state: "sent" });
    }
    expect(left).to.deep.equal(["blocked", "received", "lifted"]);
  });

  it("wait behind a notice on several cases that is itself held up", async () => {
    const desk = await TestDesk.open({}, ROWS);
    await desk.receive(...[SHOP, CAFE, "образец-1.рус"].map((name) => phishing(name)));
    const [first, second, third] = await desk.db.find(Notices, {
      where: { role: "complainant" },
      order: { id: "ASC" },
    });
    const pause = { failingSince: desk.now, nextTryAt: new Date(desk.now.getTime() + 1000) };
    await desk.db.update(Notices, { role: "complainant" }, { state: "waiting" });
    await desk.db.update(Notices, first.id, pause);
    await desk.db.update(Notices, second.id, { refs: [...first.refs, ...third.refs] });
    expect(await dueNotices(desk.db, desk.now, 9)).to.deep.equal([]);
    expect(await dueNotices(desk.db, pause.nextTryAt, 9)).to.have.length(3);
  });

  it("arrive in their order, though the first was refused for a while", async () => {
    let busy = true;
    const smtp = await startSmtp({ refuse: (to) => busy && to === REGISTRANT && 451 });
    const desk = await TestDesk.open({ send: { smtp: smtp.url } });
    await desk.receive(phishing());
    const brief = await smtp.mailTo(DUTY, /New/);
    await desk.receive(replyTo(brief, "#block"));
    busy = false;
    await desk.store(await compose(replyTo(brief, "#lift")), desk.now);
    await desk.tick(desk.now);
    await desk.tick("2026-12-01T09:05+04:00");
    const subjects = smtp.received.filter((mail) => mail.recipient === REGISTRANT);
    expect(subjects.map(({ subject }) => /blocked|lifted/.exec(subject)[0])).to.deep.equal([
      "blocked",
      "lifted",
    ]);
  });
});
