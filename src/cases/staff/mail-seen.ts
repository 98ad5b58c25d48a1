import type { Order } from "../../rules/input.js";
import type { Correspondent } from "../../rules/notices/notice.js";
import type { Notice } from "../../store/rows.js";
import type { GatheredCard } from "../notices/gathered.js";

type Seen = Pick<Order, "complaintsSeen" | "correspondent" | "shown">;

/** What the notice that staff answer showed them of this case. */
export function seenOn(answered: Notice | null, ref: string): Seen {
  // A command may have turned to a case that the notice was not about.
  if (answered?.refs.length && !answered.refs.includes(ref)) return {};
  const complaintsSeen = cardOn(answered, ref)?.complaints;
  const all = correspondentsOn(answered, ref);
  if (!all) return { complaintsSeen, correspondent: answered?.correspondent ?? undefined };
  const [first] = all;
  const isOneSender = all.every(
    ({ role, mail }) => role === first?.role && mail?.from === first.mail?.from,
  );
  const shown = all.flatMap(({ mail }) => mail ?? []);
  return { complaintsSeen, correspondent: isOneSender ? first : undefined, shown };
}

/** A gathered mail has its own senders for each case. */
export function correspondentsOn(
  answered: Notice | null,
  ref: string,
): Correspondent[] | undefined {
  return cardOn(answered, ref)?.correspondents;
}

/** The ids of the outsiders' mail on this case that the notice showed. */
export function mailsSeenOn(answered: Notice | null, ref: string): string[] {
  const { correspondent, shown } = seenOn(answered, ref);
  return (shown ?? (correspondent?.mail ? [correspondent.mail] : [])).map(({ mailId }) => mailId);
}

function cardOn(answered: Notice | null, ref: string) {
  const cards: (GatheredCard & { complaints?: number })[] = answered?.cases ?? [];
  return cards.find((card) => card.ref === ref);
}
