import { backgroundsOf, recordOf } from "../../cases/background/background.js";
import { protectionsFor } from "../../cases/background/protection.js";
import { hasRuling } from "../../cases/rulings.js";
import { mailto } from "../../mailer/rendering/mailto.js";
import { unicode } from "../../mailer/rendering/wording.js";
import { completedCard } from "../../rules/background/card.js";
import { cardOf } from "../../rules/case/card.js";
import { isLive, type Case } from "../../rules/case/case.js";
import { countingOf } from "../../rules/case/counted-days.js";
import { policyNamed } from "../../rules/policy.js";
import { HOUR } from "../../rules/time/time.js";
import { casesByRef } from "../../store/queries/cases.js";
import { historyOf } from "../../store/queries/history.js";
import { isPublished } from "../../store/queries/publications.js";
import { addRelease, isReleasedTo, releasesOf } from "../../store/queries/releases.js";
import { paging } from "../http/paging.js";
import { show } from "../show.js";
import { refIn, refuse, type RequestContext } from "../site.js";
import { toneOf } from "./case-list.js";
import { complaintText } from "./complaint-text.js";
import { viewer, visitorOf } from "./session.js";
import { timelineOf } from "./timeline.js";

const RELEASE_LASTS = HOUR;
const TIMELINE_PAGE = 200;
/** The rest are in the timeline. */
const MOST_COMPLAINTS = 20;
const ALWAYS = ["#note", "#reply PARTY", "#assign WHO", "#related", "#protect", "#help"];

export async function casePage(c: RequestContext) {
  const { db, desk } = c.var.site.docket;
  const state = await caseIn(c);
  const { ref } = state;
  const policy = policyNamed(desk, state.policy);
  const released = await isReleased(c, ref);
  const hidden = state.withheld && !released;
  const card = { ...(await fullCardOf(c, state)), links: hidden ? [] : state.links };
  const history = await historyOf(db, ref);
  const [first] = history.complaints;
  const timeline = timelineOf(history, await releasesOf(db, ref), hidden);
  const { take, skip, pager } = paging(c, timeline.length, TIMELINE_PAGE);
  const button = (command: string) => ({
    command,
    href: mailto(policy, command, { token: visitorOf(c).token, ref, about: unicode(state.domain) }),
  });

  return show(c, "staff/case", {
    card,
    hidden,
    complaint: first && (await complaintText(db, first, released)),
    complainantsRecord:
      first?.returnAddress && (await recordOf(db, first.returnAddress, viewer(c).policies, [ref])),
    mergedInto: state.mergedInto,
    legalHold: state.legalHold,
    steps: card.steps.map(button),
    more: ALWAYS.filter((command) => !card.steps.includes(command)).map(button),
    live: card.clocks.map((clock) => ({
      ...clock,
      tone: toneOf(clock, viewer(c).now),
      counting: clock.id in policy.clocks ? countingOf(clock, policy) : [],
    })),
    ended: state.clocks.filter((clock) => !isLive(clock) && clock.id !== "next-step"),
    complaints: history.complaints.slice(0, MOST_COMPLAINTS),
    moreComplaints: Math.max(history.complaints.length - MOST_COMPLAINTS, 0),
    timeline: timeline.slice(skip, skip + take),
    pager,
    ruling: hasRuling(state, policy) && { published: await isPublished(db, ref) },
  });
}

async function fullCardOf(c: RequestContext, state: Case) {
  const { db, desk } = c.var.site.docket;
  const policy = policyNamed(desk, state.policy);
  const protectionOf = await protectionsFor(db, desk, [state]);
  const enquiry = { policies: viewer(c).policies, protectionOf, inFull: true };
  const background = (await backgroundsOf(db, desk, [state], enquiry)).get(state.ref);
  return completedCard(cardOf(state, policy), policy, {
    protection: protectionOf(state),
    background,
  });
}

/** It is for one person and one hour, and stays in the case's timeline. */
export async function release(c: RequestContext) {
  const { docket } = c.var.site;
  const { ref } = await caseIn(c);
  await addRelease(docket.db, { ref, email: visitorOf(c).member.email, at: docket.now() });
  return c.redirect(`/staff/cases/${ref}`, 303);
}

/** A case under a policy that the visitor does not work under is as good as none. */
export async function caseIn(c: RequestContext): Promise<Case> {
  const { db, desk } = c.var.site.docket;
  const [state] = await casesByRef(db, [refIn(c)]);
  if (!state || !viewer(c).policies.includes(state.policy)) refuse(404);
  c.set("policy", policyNamed(desk, state.policy));
  return state;
}

export function isReleased(c: RequestContext, ref: string): Promise<boolean> {
  const { docket } = c.var.site;
  const since = new Date(docket.now().getTime() - RELEASE_LASTS);
  return isReleasedTo(docket.db, ref, visitorOf(c).member.email, since);
}
