import type { Policy } from "../../rules/policy.js";
import type { Enclosure } from "../../store/queries/enclosures.js";
import type { Notice } from "../../store/rows.js";
import type { Templates } from "../rendering/templates.js";
import { compose } from "./compose.js";
import { keyFor, signed, type DkimKey } from "./dkim.js";
import { deadlineFile } from "./icalendar.js";
import { pgpSigned, type SigningKey } from "./openpgp.js";
import type { Thread } from "./threads.js";

/** All that turning a notice into bytes takes. It needs no database, and so can run in a thread. */
export interface MessageBuilder {
  templates: Templates;
  policies: Policy[];
  dkim: DkimKey[];
  /** Signs the mail to a URS provider. */
  openpgp?: SigningKey;
}

export interface MessageInput {
  notice: Notice;
  page?: string;
  thread?: Thread;
  files: Enclosure[];
  now: Date;
}

/** A notice that cannot be put into words gives an error in its place. */
export async function buildMessages(
  builder: MessageBuilder,
  inputs: MessageInput[],
): Promise<(Uint8Array | Error)[]> {
  const built = [];
  for (const input of inputs)
    built.push(await buildMessage(builder, input).catch((error: Error) => error));
  return built;
}

async function buildMessage(
  { templates, policies, dkim, openpgp }: MessageBuilder,
  { notice, page, thread, files, now }: MessageInput,
) {
  const policy = policies.find(({ name }) => name === notice.policy);
  if (!policy) throw new Error(`The settings no longer list the policy ${notice.policy}.`);
  const words = templates.render({ ...notice, page, now }, policy);
  const enclosed = [...files, ...(await deadlineFile(notice, words, now))];
  const raw = await compose({ ...notice, thread }, words, enclosed, now);
  // DKIM comes last, since it covers the body as it is sent.
  const whole = openpgp && isForProvider(notice, policy) ? await pgpSigned(raw, openpgp) : raw;
  return signed(whole, keyFor(dkim, words.sender.address));
}

/** A provider is also the complainant of record on the cases that its notice opens. */
function isForProvider({ role }: Notice, { procedure }: Policy): boolean {
  return procedure === "urs" && (role === "arbitrator" || role === "complainant");
}
