import { domainToUnicode } from "node:url";
import type { EventOf, EventType } from "../../rules/case/events.js";

type Words = { [T in EventType]: (event: EventOf<T>, time: (at: string) => string) => string };

const why = (reason: string) => (reason ? `: ${reason}` : "");

const WORDS: Words = {
  opened: ({ origin }) =>
    origin === "mail"
      ? "mail kept for a person to place"
      : `case opened on ${origin === "complaint" ? "a" : "an"} ${origin}`,
  "complaint-registered": ({ numbers }) => `complaint ${numbers.join(", ")} registered`,
  classified: ({ abuse, certainty }) => `classified as ${abuse ?? "unclear"} (${certainty})`,
  "domain-corrected": ({ domain }) => `domain corrected to ${domainToUnicode(domain)}`,
  "holder-listed": ({ holder }) => `held by ${holder.registrantName}, through ${holder.registrar}`,
  "contact-set": ({ party, address }) => `${party}'s address set to ${address}`,
  "mail-undelivered": ({ address, reason }) => `mail to ${address} not delivered${why(reason)}`,
  "mail-offered": ({ mailId }) => `mail ${mailId} may be the registrant's answer`,
  "mail-dealt-with": ({ mailId }) => `mail ${mailId} dealt with`,
  "mail-moved": ({ mailId, to }) => `mail ${mailId} moved to ${to}`,
  "complainant-set": ({ address }) => `complainant's address set to ${address}`,
  "representative-dropped": () => "the representative is one no longer",
  "additions-set": ({ additions }) => `mails that add to the request: ${additions.length}`,
  "answer-withdrawn": ({ mailId }) => `mail ${mailId} was no answer`,
  "request-withdrawn": () => "the mail was no request for review",
  "protection-marked": ({ marked, reason }) =>
    `${marked ? "marked" : "no longer marked"} as protected${why(reason)}`,
  "registry-differs": ({ difference: { source } }) =>
    `the registry's data differs from the case (${source})`,
  "difference-ended": ({ ending }) => `difference from the registry ended (${ending})`,
  "media-set": ({ media }) => `marked as ${media ? "" : "not "}a media outlet`,
  "authority-decided": ({ reason }) => `investigators' decision recorded${why(reason)}`,
  "refusal-proposed": ({ refusal: { ground, automaticAt } }, time) =>
    `refusal proposed (${ground}), ${automaticAt ? `to go on ${time(automaticAt)}` : "for staff"}`,
  "refusal-dropped": () => "refusal no longer proposed",
  held: () => "automatic refusal held",
  ordered: ({ by }) => `ordered by: ${by}`,
  restricted: ({ to, reason, content, byRegistrar }) => {
    const measure = content ? "content to be removed" : to === "none" ? "restriction lifted" : to;
    return `${measure}${byRegistrar ? " (the registrar's measure)" : ""}${why(reason)}`;
  },
  "enforcement-awaited": ({ awaited }) =>
    awaited ? `registry asked for: ${awaited}` : "registry no longer awaited",
  "legal-hold-set": ({ held, reason }) =>
    `legal hold ${held ? "placed" : "released"}${why(reason)}`,
  exported: ({ released }) => `exported${released ? ", with what is withheld" : ""}`,
  "content-withheld": () => "links and attachments are no longer sent on",
  "party-told": ({ party }) => `${party} is now a party`,
  "confidence-set": ({ confidential, reason }) =>
    `${confidential ? "" : "no longer "}kept from the registrant${why(reason)}`,
  "particulars-recorded": ({ particulars }) => `recorded ${JSON.stringify(particulars)}`,
  "review-requested": ({ request: { from, late, verified } }) =>
    `review requested${from ? ` by ${from}` : ""}, ${late ? "late" : "in time"}${verified ? "" : ", unverified"}`,
  "review-verified": ({ late }) => `request verified${late ? "" : ", and taken as in time"}`,
  "review-ended": ({ ending, reason }) => `review ended (${ending})${why(reason)}`,
  "review-resumed": () => "review opened",
  "review-dropped": () => "earlier request set aside",
  "upheld-after-lapse": ({ reason }) => `upheld after the review had lapsed${why(reason)}`,
  "appeal-noticed": () => "notice of appeal received",
  "appeal-opened": ({ consolidated }) => `appeal begun, for ${consolidated.join(", ")}`,
  "appeal-judged": ({ standing }) => `the appeal stands as: ${standing}`,
  "appeal-numbered": ({ number }) => `appeal numbered ${number}`,
  "appeal-advanced": ({ step }) => `appeal: ${step}`,
  "panelist-named": ({ address }) => `panelist is ${address}`,
  "extension-granted": ({ extension: { clock, agreed } }) =>
    `${clock} extension ${agreed ? "agreed" : "granted"}`,
  "appeal-ended": ({ ending, reason }) => `appeal ended (${ending})${why(reason)}`,
  "money-owed": ({ entry: { payer, amount, currency, item } }) =>
    `${payer} owes ${amount} ${currency} (${item})`,
  "fees-lapsed": () => "the unpaid filing fees lapse",
  "money-paid": ({ payer, item }) => `${payer} paid (${item})`,
  "clock-moved": ({ id, due }, time) => `${id} clock now due ${time(due)}`,
  "letter-received": ({ role }) => `letter from ${role === "stranger" ? "a" : "the"} ${role}`,
  "answer-received": () => "registrant's answer recorded",
  "answer-decided": ({ accepted, reason }) =>
    `answer ${accepted ? "accepted" : "rejected"}${why(reason)}`,
  "expert-engaged": ({ mode, address }) => `${mode} expert review started${why(address ?? "")}`,
  "expert-replied": () => "expert replied",
  "opinion-awaited": () => "expert's opinion still awaited",
  "opinion-recorded": ({ opinion, reason }) =>
    `opinion: ${opinion === "none" ? "no " : ""}violation${why(reason)}`,
  "note-added": ({ text }) => `note${why(text)}`,
  replied: ({ party, text }) => `wrote to the ${party}${why(text)}`,
  assigned: ({ to }) => `assigned to ${to ?? "nobody"}`,
  closed: ({ outcome, ground, into }) => `case closed (${outcome})${why(ground ?? into ?? "")}`,
  commanded: ({ name }) => `#${name}`,
  undone: ({ commands }) => `taken back: ${commands.map((name) => `#${name}`).join(" ")}`,
  "holder-changed": ({ holder, anew }) =>
    `${anew ? "registered anew by" : "the directory now names"} ${holder.registrantName}`,
  "holder-settled": ({ former }) => (former ? `${former} stays a party` : "the holder is the same"),
  "refund-lapsed": () => "no refund is owed",
  reopened: () => "case reopened",
  "clock-started": ({ clock }, time) => `${clock.id} clock started, due ${time(clock.due)}`,
  "clock-stopped": ({ id, state }) => `${id} clock ${state === "late" ? "met late" : state}`,
  "clock-missed": ({ id }) => `${id} clock MISSED`,
  "alarm-rang": ({ id, kind }) => `${id} clock: ${kind}`,
  "clock-recounted": ({ id, due }, time) =>
    `${id} clock now counts ${due ? `to ${time(due)}` : "as announced"}`,
};

export function inWords<T extends EventType>(event: EventOf<T>, time: (at: string) => string) {
  return WORDS[event.type](event, time);
}
