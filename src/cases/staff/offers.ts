import type { Case } from "../../rules/case/case.js";
import { Mistake } from "../../rules/commands/mistake.js";
import { saveOffer } from "../../store/queries/answered-notices.js";
import { noticeById } from "../../store/queries/notices.js";
import type { Offer } from "../../store/rows.js";
import { offerOf } from "../notices/staff-notices.js";
import type { CommandContext, Request } from "./command-context.js";
import { isConfirmation } from "./request.js";

/** A request, with the cases that it is for. */
export interface Intent {
  request: Request;
  scope: Case[];
}

/** What `#confirm` stands for: the answered mail's offer, once, and while its cases stand as they did. */
export async function confirmedRequest({
  handling,
  answered,
  request,
}: CommandContext): Promise<Intent> {
  const { work } = handling;
  // An earlier mail of the same batch may have used it.
  const offer = answered && (await work.withStore((db) => noticeById(db, answered.id)))?.offer;
  if (!offer) throw new Mistake("nothing-to-confirm");
  if (offer.used) throw new Mistake("already-confirmed");
  const scope = await work.cases.byRef(Object.keys(offer.turns));
  if (scope.some(({ ref, turn }) => turn !== offer.turns[ref])) throw new Mistake("overtaken");
  return { request: { ...offer, message: reasonFor(offer, request) }, scope };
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
