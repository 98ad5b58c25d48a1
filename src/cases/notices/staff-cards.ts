import type { Background } from "../../rules/background/background.js";
import { completedCard } from "../../rules/background/card.js";
import { isOpen, type Case } from "../../rules/case/case.js";
import type { CaseCard } from "../../rules/notices/notice.js";
import { policyNamed } from "../../rules/policy.js";
import { backgroundsOf, recordOf } from "../background/background.js";
import { protectionsFor } from "../background/protection.js";
import { memberAt } from "../rota.js";
import type { UnitOfWork } from "../unit-of-work/unit-of-work.js";
import type { Draft } from "./draft.js";

/** A longer list gives the holder and the protection of the rest, and no history. */
const MOST_BACKGROUNDS = 200;

/** A mail to staff, with what the desk can find out about its domains. */
export async function withCompletedCards(work: UnitOfWork, draft: Draft): Promise<Draft> {
  const { desk } = work;
  const cards = draft.cases as CaseCard[];
  const cases = await work.cases.byRef(cards.map(({ ref }) => ref));
  const policies =
    memberAt(desk.staff, draft.recipient)?.policies ?? desk.policies.map(({ name }) => name);
  const wanted = cases.filter((state) => needsBackground(draft, state)).slice(0, MOST_BACKGROUNDS);
  return work.withStore(async (db) => {
    const protectionOf = await protectionsFor(db, desk, cases);
    const enquiry = { policies, protectionOf, inFull: draft.template !== "gathered" };
    const backgrounds = wanted.length > 0 ? await backgroundsOf(db, desk, wanted, enquiry) : null;
    const completed = cards.map((card) => {
      const state = work.cases.inHand(card.ref);
      if (!state) return card;
      const found = {
        protection: protectionOf(state),
        background: withoutOtherDomains(backgrounds?.get(card.ref)),
      };
      return completedCard(card, policyNamed(desk, state.policy), found);
    });
    const address = draft.template === "brief" && draft.correspondent?.address;
    const record =
      address &&
      (await recordOf(
        db,
        address,
        policies,
        cards.map(({ ref }) => ref),
      ));
    const facts = record ? { ...draft.facts, complainantsRecord: record } : draft.facts;
    return { ...draft, facts, cases: completed } as Draft;
  });
}

/** Wherever staff are asked for a verdict, or have asked how a case stands. */
function needsBackground({ template, facts }: Draft, state: Case): boolean {
  if (template === "brief" || template === "gathered") return true;
  if (template === "done" && "done" in facts && facts.done.some(({ name }) => name === "status"))
    return true;
  const isUndecided = isOpen(state) && state.restriction === "none" && !state.awaited;
  return isUndecided && ["done", "reminder", "news", "letter"].includes(template);
}

/** A mail outlives the purge of another case, so it gives no more of the holder's than their numbers. */
function withoutOtherDomains(background: Background | undefined): Background | undefined {
  if (!background?.holdersCases) return background;
  const newest = background.holdersCases.newest.map((other) => ({ ...other, domain: null }));
  return { ...background, holdersCases: { ...background.holdersCases, newest } };
}
