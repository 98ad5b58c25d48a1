import { domainToASCII } from "node:url";
import type { CaseCard, Flag } from "../notices/notice.js";
import type { ReceiptDates } from "../notices/shared-facts.js";
import { reservedIn, type Policy } from "../policy.js";
import { procedureOf } from "../procedures/procedures.js";
import { termOf } from "../steps/clocks.js";
import { pleaSteps } from "../steps/pleas.js";
import { PLACING_STEPS } from "../steps/waiting-mail.js";
import {
  addressOf,
  isLive,
  isMedia,
  isOpen,
  isRestricted,
  isWaitingMail,
  type Case,
  type Clock,
} from "./case.js";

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
    registrantEmail: addressOf(state, "registrant"),
    registrarEmail: addressOf(state, "registrar"),
    media: isMedia(state),
    complaints: state.complaints,
    assignee: state.assignee,
    refusal: state.refusal,
    clocks: clocksByUrgency(state),
    steps: [...new Set([...nextSteps(state, policy), ...doubtSteps(state, policy)])],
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
  const request = state.confidential ? undefined : running(procedureOf(policy).review?.request);
  return { ...(decision?.clause && termOf(decision)), term: termOf(request) };
}

function flagsOf(state: Case, policy: Policy): Flag[] {
  const hosts = state.links.map((link) =>
    domainToASCII(link.replace(/^\w+:\/\/([^/]*@)?|[/:?#].*/g, "")),
  );
  const reserved = [state.domain ?? "", ...hosts].flatMap((host) => reservedIn(policy, host));
  const flags: Flag[] = [...new Set(reserved)].map((label) => ({ code: "reserved", label }));
  if (state.awaited) flags.push({ code: "awaited", to: state.awaited });
  if (state.confidential) flags.push({ code: "confidential" });
  if (state.ordered) flags.push({ code: "ordered", by: state.ordered });
  return [...flags, ...(procedureOf(policy).flags?.(state) ?? [])];
}

function nextSteps(state: Case, policy: Policy): string[] {
  if (state.awaited) return ["#retry", "#applied", "#abandon"];
  if (isRestricted(state) && !isOpen(state)) return ["#lift", "#reopen"];
  if (state.outcome === "merged" || state.outcome === "cancelled") return [];
  if (state.outcome) return ["#reopen"];
  if (isWaitingMail(state)) return PLACING_STEPS;
  if (!state.refusal) return procedureOf(policy).nextSteps(state, policy);

  const { ground, doubts } = state.refusal;
  if (doubts.includes("stale-directory")) return procedureOf(policy).nextSteps(state, policy);
  return ["#refuse", ground === "trademark" ? "#kind KIND" : "#domain NAME", "#reply"];
}

function doubtSteps(state: Case, policy: Policy): string[] {
  return state.awaited ? [] : pleaSteps(state, procedureOf(policy));
}
