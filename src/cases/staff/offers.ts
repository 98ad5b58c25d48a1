import type { Case } from "../../rules/case/case.js";
import { Mistake } from "../../rules/commands/mistake.js";
import { saveOffer } from "../../store/queries/answered-notices.js";
import { noticeById } from "../../store/queries/notices.js";
import type { Offer } from "../../store/rows.js";
import { offerOf } from "../notices/staff-notices.js";
import type { CommandContext, Request } from "./command-context.js";
import { isConfirmation, withWrappedNames } from "./request.js";
import { select } from "./selection.js";

const SHORT_WORD = 4;
const LONGEST_AGREEMENT = 10;

/** A request, with the cases that it is for. */
export interface Intent {
  request: Request;
  scope: Case[];
}

/** What `#confirm` stands for: the answered mail's offer, once, for those of its cases that are chosen and stand as they did. */
export async function confirmedRequest(context: CommandContext): Promise<Intent> {
  const { handling, answered } = context;
  const { work, desk } = handling;
  // An earlier mail of the same batch may have used it.
  const offer = answered && (await work.withStore((db) => noticeById(db, answered.id)))?.offer;
  if (!offer) throw new Mistake("nothing-to-confirm");
  if (offer.used) throw new Mistake("already-confirmed");
  const offered = await work.cases.byRef(Object.keys(offer.turns));
  const request = withWrappedNames(context.request, context.scope, desk.zones);
  const { argument = "" } = request.commands.find(({ name }) => name === "confirm") ?? {};
  const { cases: scope } = select({ ...context, scope: offered }, argument);
  if (scope.some(({ ref, turn }) => turn !== offer.turns[ref])) throw new Mistake("overtaken");
  return { request: { ...offer, message: reasonFor(offer, request) }, scope };
}

/**
 * The text under `#confirm`, where it reads as a new version of the reason that was offered. An
 * agreement shares no word with that, and a signature or a footer was under the first command too.
 */
export function correctedReason({ answered, request }: CommandContext): string | null {
  const [old = "", added] = [answered?.offer?.message, request.message];
  if (!old || !isConfirmation(request) || old.includes(added)) return null;
  const wordsOf = (text: string) => text.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];
  const [known, words] = [new Set(wordsOf(old)), wordsOf(added)];
  const repeats = words.some((word) => word.length > SHORT_WORD && known.has(word));
  return repeats || words.length > LONGEST_AGREEMENT ? added : null;
}

export async function useOffer({ handling, answered }: CommandContext): Promise<void> {
  const offer = answered?.offer;
  if (offer)
    await handling.work.withStore((db) => saveOffer(db, answered.id, { ...offer, used: true }));
}

/** What the mail asks for, with `#confirm` spelt out. Null where that confirms nothing. */
export async function intentOf(context: CommandContext): Promise<Intent | null> {
  const { request, scope } = context;
  if (request.commands.every(({ name }) => name !== "confirm")) return { request, scope };
  if (!isConfirmation(request)) return null;
  return confirmedRequest(context).catch((error) => {
    if (error instanceof Mistake) return null;
    throw error;
  });
}

export function offerFor({ request, scope }: Intent): Offer {
  const { commands, message, enclosures, papers, final = false } = request;
  return offerOf(commands, scope, { message, enclosures, papers, final });
}

/**
 * A word of agreement under `#confirm` must not replace the reason that was given before. What
 * stands above it too is a gateway's banner, which was taken for the reason the first time.
 */
function reasonFor({ message }: Offer, { message: added, above }: Request): string {
  if (!message) return added;
  return above && message.startsWith(above) ? message.slice(above.length).trim() : message;
}
