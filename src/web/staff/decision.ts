import { hasRuling } from "../../cases/rulings.js";
import { unicode } from "../../mailer/rendering/wording.js";
import type { Case } from "../../rules/case/case.js";
import { policyNamed } from "../../rules/policy.js";
import { caseExists } from "../../store/queries/cases.js";
import {
  deletePublication,
  publicationOf,
  savePublication,
} from "../../store/queries/publications.js";
import type { Publication } from "../../store/rows.js";
import {
  draftDecision,
  LONGEST_DECISION,
  peopleIn,
  personalDataIn,
  rulingOf,
} from "../../views/publication.js";
import { posted } from "../http/posted.js";
import { show } from "../show.js";
import { refIn, refuse, type RequestContext } from "../site.js";
import { caseIn } from "./case.js";
import { viewer, visitorOf } from "./session.js";

const LONGEST_TITLE = 200;

/** A published decision outlives its case, and can still be changed or taken down. */
interface Decided extends Pick<Publication, "ref" | "policy" | "ending" | "decidedAt"> {
  state: Case | null;
  published: Publication | null;
}

export async function editDecision(c: RequestContext) {
  const { ref, state, published } = await decidedIn(c);
  const draft = published ?? (state && (await draftOf(c, state)));
  return show(c, "staff/decision", { ...draft, ref, published, purged: !state });
}

export async function publishDecision(c: RequestContext) {
  const { docket } = c.var.site;
  const { ref, policy, ending, decidedAt, state } = await decidedIn(c);
  const form = await posted(c);
  const [title, text] = [form.line("title"), form.text("text")];
  const names = state ? await peopleIn(docket.db, docket.desk, state) : [];
  const personal = personalDataIn(`${title}\n${text}`.slice(0, 2 * LONGEST_DECISION), names);
  const problem = problemWith(c, state, title, text) ?? (personal.length > 0 && "personal");
  if (problem) {
    return show(c, "staff/decision", { ref, title, text, problem, personal, purged: !state }, 422);
  }

  const approval = { approvedBy: visitorOf(c).member.email, approvedAt: docket.now() };
  const row = { ref, policy, title, text, ending, decidedAt, ...approval };
  await savePublication(docket.db, row);
  return c.redirect(`/${policy}/decisions/${ref}`, 303);
}

export async function withdrawDecision(c: RequestContext) {
  const { ref, state } = await decidedIn(c);
  await deletePublication(c.var.site.docket.db, ref);
  return c.redirect(state ? `/staff/cases/${ref}` : "/staff", 303);
}

async function draftOf(c: RequestContext, state: Case) {
  const { db, desk } = c.var.site.docket;
  const number = state.appeal?.number ?? state.ref;
  if (state.withheld) return { title: number, text: "" };
  const title = `${number}: ${unicode(state.domain)}`;
  return { title, text: await draftDecision(db, desk, state) };
}

function problemWith(
  c: RequestContext,
  state: Case | null,
  title: string,
  text: string,
): string | null {
  if (c.var.site.docket.desk.shadow) return "shadow";
  if (state?.confidential) return "confidential";
  const fits = title.length <= LONGEST_TITLE && text.length <= LONGEST_DECISION;
  return title && text && fits ? null : "decision";
}

async function decidedIn(c: RequestContext): Promise<Decided> {
  const { db, desk } = c.var.site.docket;
  const ref = refIn(c);
  const published = await publicationOf(db, ref, viewer(c).policies);
  const state = published && !(await caseExists(db, ref)) ? null : await caseIn(c);
  if (state && hasRuling(state, policyNamed(desk, state.policy))) {
    const { ending, at: decidedAt } = await rulingOf(db, state);
    return { ref, policy: state.policy, ending, decidedAt, state, published };
  }
  return published ? { ...published, state, published } : refuse(404);
}
