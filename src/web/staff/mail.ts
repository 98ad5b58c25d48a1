import { simpleParser } from "mailparser";
import { FORM_SOURCE } from "../../placing/author.js";
import { policyNamed } from "../../rules/policy.js";
import { mayBeChildAbuse } from "../../rules/steps/gravity.js";
import { casesByRef } from "../../store/queries/cases.js";
import { isComplaintOn } from "../../store/queries/complaints.js";
import { mailById, rawOf } from "../../store/queries/mails.js";
import { bytesOfNotice, noticeById } from "../../store/queries/notices.js";
import type { Notice } from "../../store/rows.js";
import { download } from "../http/download.js";
import { show } from "../show.js";
import { idIn, refuse, type RequestContext } from "../site.js";
import { caseIn, isReleased } from "./case.js";

const LONGEST = 200_000;

interface Content {
  subject?: string;
  text: string;
  files: { filename?: string; content: Buffer }[];
}

export async function mailPage(c: RequestContext) {
  return showLetter(c, await incoming(c));
}

/** Its files stay here until it is on a case, which can withhold them and record their release. */
export async function asideMailPage(c: RequestContext) {
  const { db, desk } = c.var.site.docket;
  const row = await mailById(db, idIn(c));
  if (row?.state !== "aside") refuse(404);
  const { subject, body, abuse } = await desk.reader.readWhole(await rawOf(db, row.id));
  const content = mayBeChildAbuse(abuse) ? null : { subject, text: body, files: [] };
  const letter = { mail: { ...row, name: "" }, content };
  return showLetter(c, letter);
}

export async function noticePage(c: RequestContext) {
  return showLetter(c, await outgoing(c));
}

export async function mailFile(c: RequestContext) {
  return download(c, (await incoming(c)).content?.files ?? refuse(403));
}

export async function noticeFile(c: RequestContext) {
  return download(c, (await outgoing(c)).content?.files ?? refuse(403));
}

/** Only a mail's text is shown. Its markup never reaches the browser. */
function showLetter(c: RequestContext, { content, ...facts }: { content: Content | null }) {
  const shown = content && {
    subject: content.subject,
    text: content.text.trim().slice(0, LONGEST),
    cut: content.text.length > LONGEST,
    files: content.files.map(({ filename, content }) => ({
      filename,
      kilobytes: Math.ceil(content.length / 1024),
    })),
  };
  return show(c, "staff/mail", { ...facts, shown });
}

async function incoming(c: RequestContext) {
  const { db, desk } = c.var.site.docket;
  const { ref } = await caseIn(c);
  const id = idIn(c);
  const row = (await mailById(db, id)) ?? refuse(404);
  // A merger moves a complaint to a case that its mail never touched.
  const moved = await isComplaintOn(db, id, ref);
  if (!moved && !row.refs.includes(ref)) refuse(404);

  const read = await desk.reader.readWhole(await rawOf(db, id));
  const hidden = await isHidden(c, ref, row.refs, mayBeChildAbuse(read.abuse));
  const content = { subject: read.subject, text: read.body, files: read.attachments };
  const mail = { ...row, byForm: row.source === FORM_SOURCE, name: hidden ? "" : read.fromName };
  return { ref, mail, content: hidden ? null : content };
}

async function outgoing(c: RequestContext) {
  const { db } = c.var.site.docket;
  const { ref } = await caseIn(c);
  const notice = await noticeById(db, idIn(c));
  if (!notice?.refs.includes(ref)) refuse(404);
  if (await isHidden(c, ref, notice.refs)) return { ref, notice, content: null };

  const raw = await bytesOfNotice(db, notice.id);
  return { ref, notice, content: raw ? await asSent(raw) : asDrafted(c, notice) };
}

async function asSent(raw: Buffer): Promise<Content> {
  const { subject, text = "", attachments } = await simpleParser(raw, { skipTextToHtml: true });
  return { subject, text, files: attachments };
}

/** A notice that is waiting, or is withheld in shadow mode, has no bytes yet. */
function asDrafted(c: RequestContext, notice: Notice): Content {
  const { desk, mailer } = c.var.site.docket;
  const { subject, text } = mailer.templates.render(notice, policyNamed(desk, notice.policy));
  return { subject, text, files: [] };
}

/** A mail about several cases is withheld if any of them is. */
async function isHidden(
  c: RequestContext,
  ref: string,
  refs: string[],
  byItself = false,
): Promise<boolean> {
  const cases = await casesByRef(c.var.site.docket.db, [ref, ...refs]);
  const withheld = byItself || cases.some((state) => state.withheld);
  return withheld && !(await isReleased(c, ref));
}
