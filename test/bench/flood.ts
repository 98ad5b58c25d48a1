import { simpleParser } from "mailparser";
import { Cases } from "../../src/store/entities.js";
import { compose, DUTY, REGISTRANT, replyTo } from "../support/registry.js";
import { benchDesk, complaint, site } from "./desk.js";

const seconds = (from, to) => ((to - from) / 1000).toFixed(1);
const rate = (times) => Math.round(((times.length - 1) * 1000) / (times.at(-1) - times[0]));
const range = (count, first = 0) => Array.from({ length: count }, (_, n) => first + n);

/** Puts them all in the mailbox at one moment, and returns that moment. */
async function flood({ imap }, mails) {
  await imap.drop(mails);
  return performance.now();
}

function answersAtEnds({ arrivals }) {
  const times = arrivals.filter(({ to }) => to !== DUTY).map(({ at }) => at);
  return { first: rate(times.slice(0, 1000)), last: rate(times.slice(-1000)) };
}

export async function campaign(bull, count = 10_000) {
  const desk = await benchDesk({ bull });
  const { arrivals, next } = desk.sink;
  const start = await flood(
    desk,
    range(count).map((n) => complaint(n)),
  );
  let answers = 0;
  const { at: end } = await next(({ to }) => to !== DUTY && (answers += 1) === count);
  const whole = Math.round((count * 1000) / (end - start));
  const { first, last } = answersAtEnds(desk.sink);
  const ends = `first thousand ${first}/s, last ${last}/s`;
  return `${whole} mails/s (${ends}), ${arrivals.length - count} staff mails, ${desk.peakMemory()}`;
}

export async function idle(count = 40) {
  const desk = await benchDesk();
  const waits = [];
  for (const n of range(count)) {
    const answered = desk.sink.next(({ to }) => to === `reporter${n}@cert.example`);
    const start = performance.now();
    await desk.imap.deliver(complaint(n));
    waits.push(Math.round((await answered).at - start));
    await new Promise((resolve) => setTimeout(resolve, 600));
  }
  waits.sort((a, b) => a - b);
  return `median ${waits[count / 2]} ms, 95th percentile ${waits[Math.ceil(count * 0.95) - 1]} ms`;
}

export async function behindRoutine(count = 10_000) {
  const desk = await benchDesk();
  const { arrivals, next } = desk.sink;
  await desk.imap.deliver(complaint(count));
  await next(() => arrivals.length === 2);
  const brief = await simpleParser(arrivals.find(({ to }) => to === DUTY).raw);
  const routine = range(count).map((n) => complaint(n, { kind: "spam" }));
  const command = await compose(replyTo(brief, "#suspend"));
  const start = await flood(desk, [...routine, complaint(count + 1), command]);
  const [answered, suspended] = await Promise.all([
    next(({ to }) => to === `reporter${count + 1}@cert.example`),
    next(({ to }) => to === REGISTRANT),
  ]);
  const times = `phishing ${seconds(start, answered.at)} s, command ${seconds(start, suspended.at)} s`;
  return `${times}, ${desk.peakMemory()}`;
}

export async function oneDomain(count = 5000) {
  const desk = await benchDesk();
  const { arrivals, next } = desk.sink;
  await flood(
    desk,
    range(count).map((n) => complaint(n, { domain: site(0) })),
  );
  let answers = 0;
  await next(({ to }) => to !== DUTY && (answers += 1) === count);
  const { first, last } = answersAtEnds(desk.sink);
  const made = `${await desk.db.count(Cases)} case, ${arrivals.length - count} staff mails`;
  return `${made}, first thousand ${first}/s, last ${last}/s, ${desk.peakMemory()}`;
}
