import type { DkimKey } from "../message/dkim.js";

export type Sending = { dkim: DkimKey[]; perMinute?: number; oauth?: string } & (
  { folder: string } | SmtpSending
);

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

export interface OutgoingMessage {
  /** Unique, and fit for a file. */
  name: string;
  from: string;
  to: string;
  /** Its cases. Messages to one address about the same case go in their order. */
  refs: string[];
  raw: Buffer;
}

/** A fault of the "server" is not about the mail, and must not cost anyone a notice. */
export interface Failure {
  fault: "permanent" | "temporary" | "server";
  reason: string;
}

export interface Transport {
  /** A message with no result was not tried. */
  send(messages: OutgoingMessage[]): Promise<Map<OutgoingMessage, "sent" | Failure>>;
  /** Connects and signs in, and sends nothing. */
  verify(): Promise<unknown>;
  close(): void;
}
