import { Hono } from "hono";
import { simpleParser } from "mailparser";
import { isLoopback, urlOf } from "../config/web.js";
import { withoutTokens } from "../reading/codes.js";
import { deliver } from "../rehearsal/rehearsal.js";
import type { CaseCard } from "../rules/notices/notice.js";
import { plainAddress } from "../rules/parties/address.js";
import { policyNamed } from "../rules/policy.js";
import { casesByRef } from "../store/queries/cases.js";
import { firstDomains } from "../store/queries/domains.js";
import {
  countNotices,
  noticeById,
  sentBytesOf,
  sentNoticesPage,
} from "../store/queries/notices.js";
import type { Notice } from "../store/rows.js";
import { download } from "./http/download.js";
import { paging } from "./http/paging.js";
import { asAttachments, posted } from "./http/posted.js";
import { show } from "./show.js";
import { idIn, refuse, type Env, type RequestContext } from "./site.js";

const MOST_DOMAINS = 20;

/** Everyone's mailbox at once, for the sample registry alone. */
export function sampleMailbox(): Hono<Env> {
  return new Hono<Env>()
    .use(async (c, next) => {
      // Another site could point its own name at this address, and so read these pages.
      if (!isLoopback(new URL(c.req.url).hostname)) refuse(404);
      await next();
    })
    .get("/", list)
    .post("/", write)
    .get("/:id", read)
    .post("/:id", reply)
    .get("/:id/files/:place", async (c) => download(c, (await opened(c)).mail?.attachments ?? []));
}

async function list(c: RequestContext) {
  const { db, desk } = c.var.site.docket;
  const { pager, ...page } = paging(c, await countNotices(db, "sent"));
  const notices = await sentNoticesPage(db, page);
  const mails = [];
  for (const notice of notices) {
    const subject = subjectOf(await parsed(c, notice));
    mails.push({ ...notice, subject, policy: policyNamed(desk, notice.policy) });
  }
  const domains = await firstDomains(db, MOST_DOMAINS);
  return show(c, "sample/mailbox", { mails, pager, domains, addresses: addressesOf(c) });
}

async function read(c: RequestContext) {
  const { notice, mail } = await opened(c);
  const url = urlOf(c.var.site.web);
  const link = c.var.site.docket.mailer.pageFor?.(notice)?.slice(url?.length);
  const steps = (notice.cases as Partial<CaseCard>[]).flatMap((card) => card.steps ?? []);
  const commands = [...new Set([...(notice.offer ? ["#confirm"] : []), ...steps])];
  const { text, attachments: files } = mail ?? {};
  const subject = subjectOf(mail);
  return show(c, "sample/mail", {
    notice,
    subject,
    text,
    files,
    link,
    commands: commands.filter(isComplete),
  });
}

function subjectOf(mail: { subject?: string } | null): string {
  return withoutTokens(mail?.subject ?? "").replace(" (…)", "");
}

/** A step like "#kind KIND" needs a word typed, so it gets no button. */
function isComplete(command: string): boolean {
  return command === command.toLowerCase();
}

async function reply(c: RequestContext) {
  const { docket } = c.var.site;
  const { notice, mail } = await opened(c);
  const form = await posted(c);
  const { complaints } = policyNamed(docket.desk, notice.policy).addresses;
  await deliver(docket, {
    from: notice.recipient,
    to: (notice.facts.replyTo as string | undefined) ?? complaints,
    subject: `Re: ${mail?.subject ?? ""}`,
    inReplyTo: mail?.messageId ?? `<${notice.token}@sample.invalid>`,
    text: `${form.line("command")}\n${form.text("text")}`.trim(),
    attachments: await asAttachments(form.files),
  });
  return c.redirect("/sample", 303);
}

async function write(c: RequestContext) {
  const form = await posted(c);
  await deliver(c.var.site.docket, {
    from: plainAddress(form.line("from")) ?? refuse(400),
    to: addressesOf(c).find((address) => address === form.line("to")) ?? refuse(400),
    subject: form.line("subject"),
    text: form.text("text"),
    attachments: await asAttachments(form.files),
  });
  return c.redirect("/sample", 303);
}

function addressesOf(c: RequestContext): string[] {
  const { policies } = c.var.site.docket.desk;
  return [...new Set(policies.flatMap(({ addresses }) => Object.values(addresses)))];
}

async function opened(c: RequestContext) {
  const notice = await noticeById(c.var.site.docket.db, idIn(c));
  return notice?.state === "sent" ? { notice, mail: await parsed(c, notice) } : refuse(404);
}

/** Null for a mail that quoted a case before the case came to be withheld. */
async function parsed(c: RequestContext, notice: Notice) {
  const { refs, facts, cases, enclosures } = notice;
  const { db } = c.var.site.docket;
  const quoted = (facts.mail as { text?: string } | undefined)?.text;
  const quotes = quoted || enclosures.length > 0 || cases.some(({ links }) => links?.length);
  if (quotes && (await casesByRef(db, refs)).some(({ withheld }) => withheld)) return null;
  return simpleParser(await sentBytesOf(db, notice), {
    skipTextToHtml: true,
    skipHtmlToText: true,
  });
}
