import { TestDesk } from "./desk.js";
import { APPEALS, ARBITRATOR, DESK, phishing, REGISTRANT, row } from "./registry.js";

export const REVIEW = "review@registry.example";
export const LAWYER = "counsel@law.example";
export const STRANGER = "someone@elsewhere.example";

const arbitrator = { email: ARBITRATOR };

/** Each policy's settings, a zone of its own, and the command that makes a mail count as a plea. */
export const UNDER = {
  rusnames: { zone: "рус", count: "#answer", given: { addresses: { complaints: DESK } } },
  faitid: { zone: "ru.net", count: "#answer", given: { addresses: { complaints: DESK } } },
  pir: {
    zone: "org",
    count: "#verify",
    given: { addresses: { complaints: DESK, appeals: APPEALS }, arbitrator },
  },
  nixi: {
    zone: "in",
    count: "#verify",
    given: { addresses: { complaints: DESK, review: REVIEW, appeals: APPEALS }, arbitrator },
  },
};

export const nameUnder = (policy, n = 0) =>
  `${policy === "rusnames" ? "образец" : "sample"}-${n}.${UNDER[policy].zone}`;

/** A desk of one policy, with a name for each holder. */
export function deskUnder(policy, holders = [REGISTRANT], settings = {}) {
  const rows = holders.map((holder, n) => row(nameUnder(policy, n), holder));
  return TestDesk.open({ policies: { [policy]: UNDER[policy].given }, ...settings }, rows);
}

/** The same, with every name blocked. */
export async function blockedUnder(policy, holders = [REGISTRANT]) {
  const desk = await deskUnder(policy, holders);
  const text = holders.map((_, n) => phishing(nameUnder(policy, n)).text).join("\n");
  await desk.receive({ subject: "Phishing", text });
  await desk.staff("#block");
  return desk;
}

/** From when an answer or a request for review counts on the case, if one does. */
export function pleadedAt({ review, answeredAt }) {
  return review?.receivedAt ?? answeredAt;
}
