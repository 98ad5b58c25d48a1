import type { Holder, Restriction } from "../rules/case/case.js";
import type { Delegation, RegistryEntry } from "../rules/case/registry-entry.js";
import type { Order } from "../rules/input.js";
import type { EnclosureLink } from "./rows.js";

/** A change of restriction on its way to the registry, with the commands that wait for it. */
export interface Enforcement {
  id: string;
  key: string;
  ref: string;
  domain: string;
  from: Restriction;
  to: Restriction;
  orders: Order[];
  enclosures: EnclosureLink[];
  actor: string;
  /** A trusted notifier's mail caused it, rather than a person. */
  automatic: boolean;
  mailId: string | null;
  createdAt: Date;
  state: "waiting" | "applied" | "done" | "overtaken" | "dropped";
  instruction: object | null;
  /** What its instruction comes to. Release 0.1.0 kept none. */
  plan: Plan | null;
  /** The statuses that the registry says the domain had. */
  before: string[];
  attempts: number;
  nextTryAt: Date | null;
  problem: string | null;
  /** Staff have heard that it is failing. */
  reported: boolean;
}

/** What a case has had set in the registry. */
export interface Holding {
  ref: string;
  restriction: Restriction;
  statuses: string[];
  /** Where the domain led before its last URS suspension, if that is known. */
  replaced: Delegation | null;
}

/** What one change of restriction needs done in the registry, and what the case then holds. */
export interface Plan {
  set: string[];
  remove: string[];
  holding: Holding;
  /** A URS suspension begins or ends. `to` is null where unknown, and `done` is the hook's word. */
  servers?: { restores: boolean; to: Delegation | null; done?: boolean };
  /** Another case keeps the suspended domain out of the zone. */
  onHold?: boolean;
}

/** A change of restriction that is compared with the registry's later data. */
export interface MeasureCheck {
  ref: string;
  /** When the change was recorded, or staff last said that they had made it. */
  since: Date;
  /** The statuses that the case has had removed, and has not set again. */
  removed: string[];
  /** Those that a URS suspension, or its end, gave the domain. */
  nameservers: string[] | null;
  nextAt: Date;
  /** When staff last heard of a difference that stands, and whether that was a reminder. */
  toldAt: Date | null;
  chased: boolean;
  /** Staff have heard that the directory no longer has the name. */
  unlisted: boolean;
}

/** A name that staff have marked by mail. */
export interface ProtectedName {
  name: string;
  markedBy: string;
  reason: string;
}

/** A name on one of the operator's `protected` lists. `list` is the path of its file. */
export interface ProtectedListing {
  name: string;
  list: string;
  rank: number | null;
}

export interface Domain {
  name: string;
  registrantName: string;
  registrantEmail: string | null;
  registrar: string;
  registrarEmail: string | null;
  media: boolean;
  registration: Registration;
  extras: Extras | null;
}

/** What few rows have. A `media` of null here says that the row's own false is not knowledge. */
export type Extras = Partial<
  Pick<Holder, "media" | "mediaDoubt" | "otherRegistrantEmails" | "otherRegistrarEmails">
>;

export type Registration = Pick<Holder, "created" | "expires" | keyof RegistryEntry>;
