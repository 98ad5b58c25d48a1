import type { CaseCard } from "../notices/notice.js";
import { isUrs, type Policy } from "../policy.js";
import { procedureOf } from "../procedures/procedures.js";

const RESTRICTS = /^#(block|suspend|lock|interdict)$/;
const ASKS_OTHERS = /^#(refer|remove|reply regist)/;
/** These must be settled before anyone is written to. */
const COMES_FIRST = /^#(confidential|holder)/;

/** A card with what has been looked up about its domain. */
export function completedCard(
  card: CaseCard,
  policy: Policy,
  { protection, background }: Pick<CaseCard, "protection" | "background">,
): CaseCard {
  const brand = background?.resembles;
  const flags = [
    ...(protection ? [{ code: "protected", ...protection }] : []),
    ...card.flags,
    ...(brand ? [{ code: "look-alike", brand }] : []),
  ];
  // A URS lock is owed whoever else uses the name.
  const spares = protection && !isUrs(policy) && card.steps.some((step) => RESTRICTS.test(step));
  const steps = spares ? referralFirst(card, policy) : card.steps;
  return { ...card, protection, background, flags, steps };
}

/** The registrar or the holder can remove one page, and leave the rest. */
function referralFirst(card: CaseCard, policy: Policy): string[] {
  const matching = (pattern: RegExp) => card.steps.filter((step) => pattern.test(step));
  const letters = "refer" in procedureOf(policy).commands ? [] : lettersTo(card);
  return [
    ...new Set([...matching(COMES_FIRST), ...matching(ASKS_OTHERS), ...letters, ...card.steps]),
  ];
}

/** A policy with no referral of its own still lets staff write to the parties. */
function lettersTo({ registrantEmail, registrarEmail }: CaseCard): string[] {
  return [
    ...(registrantEmail ? ["#reply registrant"] : []),
    ...(registrarEmail ? ["#reply registrar"] : []),
  ];
}
