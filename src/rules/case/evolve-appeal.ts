import type { Appeal, Review } from "./appeal.js";
import type { Case } from "./case.js";
import type { AppealEventFields, Changes } from "./events.js";

/** What the events of a review, an appeal and its ledger change. */
export const APPEAL_CHANGES: Changes<keyof AppealEventFields> = {
  "review-requested": ({ request, at }) => ({
    review: {
      ...request,
      receivedAt: at,
      ending: null,
      endedAt: null,
      upheldAt: null,
      noticedAt: null,
    },
  }),
  "request-withdrawn": ({ earlier }) => ({ review: earlier }),
  "additions-set": ({ additions }, state) => changeReview(state, { additions }),
  "review-verified": ({ late }, state) => changeReview(state, { verified: true, lacks: [], late }),
  "review-ended": ({ ending, at }, state) =>
    changeReview(state, { ending, endedAt: at, upheldAt: ending === "upheld" ? at : null }),
  "review-resumed": (_, state) => changeReview(state, { ending: null, endedAt: null }),
  "review-dropped": () => ({ review: null }),
  "upheld-after-lapse": ({ at }, state) => changeReview(state, { upheldAt: at }),
  "appeal-noticed": ({ at }, state) => changeReview(state, { noticedAt: at }),
  "appeal-opened": ({ consolidated }, { appeal }) => ({
    appeal: {
      number: null,
      consolidated,
      standing: "unknown",
      steps: [],
      panelists: appeal?.panelists ?? [],
      extensions: [],
      ending: null,
    },
  }),
  "appeal-judged": ({ standing }, state) => changeAppeal(state, () => ({ standing })),
  "appeal-numbered": ({ number }, state) => changeAppeal(state, () => ({ number })),
  "appeal-advanced": ({ step, at }, state) =>
    changeAppeal(state, ({ steps }) => ({ steps: [...steps, { step, at }] })),
  "panelist-named": ({ address }, state) =>
    changeAppeal(state, ({ panelists }) => ({ panelists: [...panelists, address] })),
  "extension-granted": ({ extension }, state) =>
    changeAppeal(state, ({ extensions }) => ({ extensions: [...extensions, extension] })),
  "appeal-ended": ({ ending }, state) => changeAppeal(state, () => ({ ending })),
  "money-owed": ({ entry }, { ledger }) => ({ ledger: [...ledger, { ...entry, paidAt: null }] }),
  "fees-lapsed": (_, { ledger }) => ({
    ledger: ledger.filter(({ item, paidAt }) => item !== "filing" || paidAt),
  }),
  "refund-lapsed": (_, { ledger }) => ({
    ledger: ledger.filter(({ item, paidAt }) => item !== "refund" || paidAt),
  }),
  "money-paid": ({ item, payer, at }, { ledger }) => ({
    ledger: ledger.map((entry) =>
      entry.item === item && entry.payer === payer
        ? { ...entry, paidAt: entry.paidAt ?? at }
        : entry,
    ),
  }),
};

function changeReview({ review }: Case, change: Partial<Review>): Partial<Case> {
  return { review: review && { ...review, ...change } };
}

function changeAppeal(
  { appeal }: Case,
  change: (appeal: Appeal) => Partial<Appeal>,
): Partial<Case> {
  return { appeal: appeal && { ...appeal, ...change(appeal) } };
}
