import type { DkimKey } from "../message/dkim.js";
import type { SigningKey } from "../message/openpgp.js";

export type Sending = {
  dkim: DkimKey[];
  openpgp?: SigningKey;
  perMinute?: number;
  oauth?: string;
} & ({ folder: string } | SmtpSending);

export interface SmtpSending {
  smtp: {
    host: string;
    port: number;
    secure: boolean;
    needsTls: boolean;
    auth?: { user: string; pass: string };
  };
  connections: number;
  timeoutSeconds: number;
}

export interface Envelope {
  from: string;
  to: string;
}

export interface OutgoingMessage extends Envelope {
  /** Unique, and fit for a file. */
  name: string;
  /** Its cases. Messages to one address about the same case go in their order. */
  refs: string[];
  /** Messages in one lane are likely to be refused alike. */
  lane: string;
  raw: Buffer;
}

/**
 * "permanent" and "temporary" are plainly about the recipient or that one mail. "unclear" is any
 * other refusal, such as of our account, sender or relay. "spam" may be said of one mail or of all.
 * A fault of the "server" is one of the connection or the sign-in.
 */
export type Fault = "permanent" | "temporary" | "unclear" | "spam" | "server";

export interface Failure {
  fault: Fault;
  reason: string;
  /** The server had not been given the mail itself. */
  beforeData?: boolean;
}

export type Result = "sent" | Failure;

/** After this many hold-ups in a row, the rest of a lane is not tried. */
export const MOST_REFUSALS = 5;

/** A failure that other mail may meet too, and that must not cost anyone a notice. */
export function isHoldUp(result: Result): result is Failure & { fault: HoldUp } {
  return result !== "sent" && result.fault !== "permanent" && result.fault !== "temporary";
}

type HoldUp = Exclude<Fault, "permanent" | "temporary">;

export interface Transport {
  /** In the order in which they came. A message with no result was not tried. */
  send(messages: OutgoingMessage[]): Promise<Map<OutgoingMessage, Result>>;
  /** Connects and signs in, and sends nothing. */
  verify(): Promise<unknown>;
  close(): void;
}
