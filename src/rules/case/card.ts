import { domainToASCII } from "node:url";
import { isDecidedOnAppeal } from "../arbitration/filing.js";
import { hasStrikeLeft } from "../arbitration/panel.js";
import type { CaseCard, Flag } from "../notices/notice.js";
import type { ReceiptDates } from "../notices/shared-facts.js";
import { reservedIn, type Policy } from "../policy.js";
import { procedureOf } from "../procedures/procedures.js";
import { termOf } from "../steps/clocks.js";
import { mayClose } from "../steps/closing.js";
import { earlyExpiry } from "../steps/expiry.js";
import { mayWantSilence } from "../steps/officials.js";
import { pleaSteps } from "../steps/pleas.js";
import { isExcluded } from "../steps/restriction.js";
import { PLACING_STEPS } from "../steps/waiting-mail.js";
import {
  addressOf,
  allAddressesOf,
  differenceOf,
  isLive,
  isMedia,
  isOpen,
  isRestricted,
  isWaitingMail,
  mediaDoubtOf,
  type Case,
  type Clock,
} from "./case.js";

/** The steps that act on the name itself, or accuse its holder. */
const ON_THE_NAME =
  /^#(block|suspend|lock|interdict|cancel|refer|remove|decide|notify|registrar|expert|inspect)/;

export function stageOf(state: Case, policy: Policy): string {
  if (state.outcome) return state.outcome;
  if (isWaitingMail(state)) return "unplaced";
  return state.refusal ? "refusal-proposed" : procedureOf(policy).stage(state);
}

export function cardOf(state: Case, policy: Policy): CaseCard {
  return {
    ref: state.ref,
    domain: state.domain,
    links: state.withheld ? [] : state.links,
    stage: stageOf(state, policy),
    restriction: state.restriction,
    abuse: state.abuse,
    certainty: state.certainty,
    holder: state.holder,
    registrantEmail: allAddressesOf(state, "registrant").join(", ") || null,
    registrarEmail: allAddressesOf(state, "registrar").join(", ") || null,
    media: isMedia(state),
    complaints: state.complaints,
    assignee: state.assignee,
    refusal: state.refusal,
    clocks: clocksByUrgency(state),
    steps: stepsOf(state, policy),
    flags: flagsOf(state, policy),
    representative: addressOf(state, "representative"),
    appealNumber: state.appeal?.number ?? null,
    consolidated: state.appeal?.consolidated.filter((ref) => ref !== state.ref) ?? [],
    ledger: state.ledger,
  };
}

/** The time to refuse comes last, unless a refusal is in prospect. */
export function clocksByUrgency({ clocks, refusal }: Case): Clock[] {
  const rank = ({ id, due }: Clock) => (id === "refusal" && !refusal ? `~${due}` : due);
  return clocks.filter(isLive).sort((a, b) => (rank(a) < rank(b) ? -1 : 1));
}

/** What a receipt tells the registrant: when we will decide, or how to ask us to. */
export function receiptFacts(state: Case, policy: Policy): ReceiptDates {
  const running = (id = "") =>
    state.clocks.find((clock) => clock.id === id && clock.state === "running");
  const decision = running("lift");
  const isSecret = state.confidential;
  // With a request under review, or its appeal open, a further letter only adds to that.
  const hasAsked = running("review") ?? running("appeal") ?? state.appeal;
  const request = isSecret || hasAsked ? undefined : running(procedureOf(policy).review?.request);
  const appeal =
    isSecret || state.review?.noticedAt || state.appeal ? undefined : running("appeal");
  return {
    ...(decision?.clause && termOf(decision)),
    term: termOf(request),
    appealTerm: termOf(appeal),
    providerTerm: termOf(running("urs-response") ?? running("urs-appeal")),
  };
}

function flagsOf(state: Case, policy: Policy): Flag[] {
  const hosts = state.links.map((link) =>
    domainToASCII(link.replace(/^\w+:\/\/([^/]*@)?|[/:?#].*/g, "")),
  );
  const reserved = [state.domain ?? "", ...hosts].flatMap((host) => reservedIn(policy, host));
  const flags: Flag[] = [...new Set(reserved)].map((label) => ({ code: "reserved", label }));
  const difference = differenceOf(state);
  if (difference) flags.push({ code: "differs", ...difference });
  const listed = mediaDoubtOf(state);
  if (listed) flags.push({ code: "media-doubt", listed });
  if (state.awaited) flags.push({ code: "awaited", to: state.awaited });
  if (state.mergedInto) flags.push({ code: "merged", ref: state.mergedInto });
  if (state.successor)
    flags.push({ code: state.superseded ? "superseded" : "successor", is: state.successor });
  const expires = earlyExpiry(state);
  if (expires) flags.push({ code: "expires", date: expires });
  if (mayWantSilence(state)) flags.push({ code: "silence-asked" });
  if (state.particulars.recordsAsked) flags.push({ code: "records-asked" });
  if (state.confidential) flags.push({ code: "confidential" });
  if (state.ordered) flags.push({ code: "ordered", by: state.ordered });
  return [...flags, ...(procedureOf(policy).flags?.(state) ?? [])];
}

function stepsOf(state: Case, policy: Policy): string[] {
  const chased = differenceOf(state) ? ["#applied", "#abandon"] : [];
  const all = [...chased, ...nextSteps(state, policy), ...doubtSteps(state, policy)];
  const usual = all.filter((step) => isPossible(state, policy, step));
  if (state.awaited) return usual;
  const silence = mayWantSilence(state) ? ["#confidential"] : [];
  if (!state.successor) return [...new Set([...silence, ...usual])];
  const others = usual.filter((step) => !(state.superseded ? ON_THE_NAME : /^#cancel/).test(step));
  const closing = isOpen(state) && mayClose(state) ? ["#close"] : [];
  return [
    ...new Set(
      state.superseded
        ? [...others, ...closing, "#holder same"]
        : ["#holder new", "#holder same", ...others],
    ),
  ];
}

/** A button must not give a command that the case would refuse. */
function isPossible(state: Case, policy: Policy, step: string): boolean {
  if (step === "#close") return mayClose(state);
  if (step === "#forum filed") return !isDecidedOnAppeal(state);
  if (step.startsWith("#refuse")) return !state.appeal;
  if (step === "#strike") return hasStrikeLeft(state, policy);
  if (/^#(block|suspend|lock|interdict)$/.test(step)) return !isExcluded(state, policy);
  return !(state.confidential && ["#remove", "#reply registrant"].includes(step));
}

function nextSteps(state: Case, policy: Policy): string[] {
  if (state.awaited) return ["#retry", "#applied", "#abandon"];
  if (state.superseded && !isOpen(state)) return ["#holder same"];
  if (isRestricted(state) && !isOpen(state)) return ["#lift", "#reopen"];
  if (state.outcome === "merged" || state.outcome === "cancelled") return [];
  if (state.outcome) return ["#reopen"];
  if (isWaitingMail(state)) return PLACING_STEPS;
  const isUnderReview = state.review?.ending === null;
  if (!state.refusal || isUnderReview) return procedureOf(policy).nextSteps(state, policy);

  const { ground, doubts } = state.refusal;
  if (doubts.includes("stale-directory")) return procedureOf(policy).nextSteps(state, policy);
  return ["#refuse", ground === "trademark" ? "#kind KIND" : "#domain NAME", "#reply"];
}

function doubtSteps(state: Case, policy: Policy): string[] {
  return state.awaited ? [] : pleaSteps(state, procedureOf(policy));
}
