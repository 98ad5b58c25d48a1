import type { Incoming } from "./incoming.js";

/** Its headers or its subject call it a responder's answer. Its words alone never do. */
export function isCalledAutomatic({ mark, stock, kind }: Incoming): boolean {
  // An inbox rule marks whatever it passes on as generated, so that mark needs the words too.
  return mark === "reply" || (mark === "generated" && stock) || kind === "bounce";
}

/** For all that the desk can tell, no person wrote it. */
export function seemsMachineMade({ kind, mark, abuse }: Incoming): boolean {
  return kind === "bounce" || (kind === "auto-reply" && (mark === "reply" || abuse.kind === null));
}

export function isJunk(mail: Incoming): boolean {
  return mail.markedAsSpam || seemsMachineMade(mail);
}

/** A bare thanks, a reaction or a read receipt. */
export function saysNothing({ gesture }: Incoming): boolean {
  return gesture === "thanks" || gesture === "reaction" || gesture === "read-receipt";
}

/** It reads as the words of the domain's own holder, though it may speak of the abuse too. */
export function speaksAsHolder({ says }: Incoming): boolean {
  return says.pleads && says.asksToLift;
}
