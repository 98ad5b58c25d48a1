import { simpleParser } from "mailparser";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pino } from "pino";
import { sendDailyDigests } from "../../src/cases/notices/digest.js";
import { loadSettings } from "../../src/config/settings.js";
import { allCases, casesOnDomain } from "../../src/store/queries/cases.js";
import { storeMail } from "../../src/store/queries/mails.js";
import { Docket } from "../../src/wiring.js";
import { afterTest, DATA, newDatabase } from "./postgres.js";
import { ascii, compose, DUTY, Registry, replyTo, SHOP } from "./registry.js";

const MINUTE = 60_000;

/** The whole desk on a real database, in rehearsed time. Each mail comes a minute after the last. */
export class TestDesk {
  docket;
  now = new Date("2026-12-01T08:59+04:00");
  /** What the last step sent. */
  sent = [];
  history = [];

  static async open(settings = {}, rows = undefined) {
    const desk = new TestDesk(
      new Registry({ database: await newDatabase(), data: DATA, ...settings }, rows),
    );
    await desk.restart();
    afterTest(() => desk.docket.close());
    return desk;
  }

  constructor(public registry) {}

  get db() {
    return this.docket.db;
  }

  async restart(settings = {}) {
    this.registry.change(settings);
    const docket = await Docket.open(loadSettings(this.registry.config), pino({ enabled: false }));
    await this.docket?.close();
    this.docket = docket;
  }

  async tick(at) {
    this.now = new Date(at);
    await this.docket.rehearse(this.now);
    await this.collect();
  }

  /** The digests that a running desk would send at that time. */
  async morning(at) {
    await this.tick(at);
    const { desk, settings } = this.docket;
    const terms = { ...settings.digest, publishes: Boolean(settings.web) };
    await sendDailyDigests(this.db, desk, terms, this.now.toISOString());
    await this.tick(at);
    return this.sent;
  }

  async receive(...mails) {
    this.now = new Date(this.now.getTime() + MINUTE);
    await this.docket.rehearse(this.now);
    for (const mail of mails) await this.store(mail, this.now);
    await this.docket.settle();
    await this.collect();
  }

  async store(mail, receivedAt) {
    const raw = Buffer.isBuffer(mail) ? mail : await compose(mail);
    await storeMail(this.db, [
      { raw, receivedAt: new Date(receivedAt), source: "test", address: null },
    ]);
  }

  reply(person, text, more = {}) {
    return this.receive(replyTo(this.last(person), text, more));
  }

  /** Gives a command, and returns the answer. */
  async staff(text, more = {}) {
    await this.reply(DUTY, text, more);
    return this.to(DUTY).at(-1);
  }

  last(person) {
    const mail = this.history.findLast(({ recipient }) => recipient === person);
    if (!mail) throw new Error(`${person} has had no mail.`);
    return mail;
  }

  to(person) {
    return this.sent.filter(({ recipient }) => recipient === person);
  }

  get told() {
    return this.sent.map(({ recipient }) => recipient);
  }

  cases() {
    return allCases(this.db);
  }

  async case(domain = SHOP) {
    return (await casesOnDomain(this.db, ascii(domain))).at(-1);
  }

  async due(clock, domain = SHOP) {
    return new Date((await this.case(domain)).clocks.findLast(({ id }) => id === clock).due);
  }

  async collect() {
    const folder = join(this.registry.folder, "sent");
    const known = new Set(this.history.map(({ file }) => file));
    const files = existsSync(folder) ? readdirSync(folder).sort() : [];
    this.sent = [];
    for (const file of files.filter((each) => !known.has(each))) {
      const mail = await simpleParser(readFileSync(join(folder, file)));
      const template = /^\d+-\w+-(.*)\.eml$/.exec(file)[1];
      this.sent.push({ ...mail, file, template, recipient: mail.to.value[0].address });
    }
    this.history.push(...this.sent);
  }
}
