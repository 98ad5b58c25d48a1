import type { Incoming } from "../../placing/incoming.js";
import type { Remark } from "../../rules/notices/staff-facts.js";
import type { Draft } from "../notices/draft.js";
import type { CommandContext, Request } from "./command-context.js";
import { isConfirmation, speaksOutside } from "./request.js";

/** The officer's own files that went to an outsider, or those that did not. */
export function filesIn({ request }: CommandContext, outside: Draft[], sent: boolean): string[] {
  const gone = new Set(
    outside.flatMap(({ enclosures = [] }) => enclosures.map(({ sha256 }) => sha256)),
  );
  return request.enclosures
    .filter(({ sha256 }) => gone.has(sha256) === sent)
    .map(({ filename }) => filename);
}

/** A footer stands below the quote of every mail, so words there are no cause for alarm. */
export function isMerelyPlaced(where: string): boolean {
  return where === "above" || where === "below";
}

export function notSent(context: CommandContext, outside: Draft[]): Remark[] {
  if (outside.length === 0) return [];
  const files = filesIn(context, outside, false);
  const parts =
    context.handling.mail?.instructions.leftOut.filter((where) => !isMerelyPlaced(where)) ?? [];
  const unseen = [...new Set(outside.flatMap((draft) => draft.unseen ?? []))];
  return [
    ...(unseen.length > 0 ? [{ code: "unseen-complaints", mails: unseen }] : []),
    ...parts.map((where) => ({ code: `${where}-not-sent` })),
    ...(files.length > 0 ? [{ code: "files-not-sent", files }] : []),
  ];
}

/** Why this mail's text should not reach an outsider before its writer has seen it as it would go. */
export function doubtsAboutText(
  { request, answered }: CommandContext,
  mail: Incoming | null,
  meant: Request,
): Remark[] {
  const wasShown = isConfirmation(request) && Boolean(answered?.offer?.message);
  if (!mail || wasShown || !speaksOutside(meant)) return [];
  const { personal, leftOut } = mail.instructions;
  const isReply = meant.commands.some(({ name }) => name === "reply");
  const codes = [
    ...personal.map((detail) => `holds-${detail}`),
    ...(isReply && leftOut.includes("between") ? ["cut-by-quote"] : []),
    ...(isReply && leftOut.includes("end") ? ["cut-short"] : []),
  ];
  return codes.map((code) => ({ code, ofText: true }));
}
