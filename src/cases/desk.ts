import type { MailReader } from "../reading/workers/mail-reader.js";
import type { Directory } from "../registry/directory.js";
import type { ZoneServer } from "../registry/zone-server.js";
import type { WellKnown } from "../rules/background/look-alike.js";
import type { Policy } from "../rules/policy.js";
import type { StaffMember } from "./rota.js";

/** What stays the same from one mail to the next. */
export interface Desk {
  policies: Policy[];
  staff: StaffMember[];
  trust: {
    key: Buffer;
    tokenDays: number;
    /** The names, or patterns with *, of the servers whose Authentication-Results count. */
    authservId: string[];
    microsoftInternal: boolean;
    notifiers: string[];
    /** The files of OpenPGP keys that signed mail is verified against. */
    keyring: string[];
    autoBlock?: { perHour: number };
  };
  directory: Directory;
  /** Absent when measures are not compared with the registry's data. */
  comparison?: { graceMinutes: number; timeoutSeconds: number; dns?: ZoneServer };
  wellKnown: WellKnown;
  /** Addresses and @domains that many holders share. */
  privacyServices: string[];
  /** A hook applies restrictions in the registry, rather than staff. */
  enforced: boolean;
  /** Nothing is sent to outsiders. */
  shadow: boolean;
  alertAfterMinutes: number;
  /** The most automatic answers that one address gets in an hour. */
  answersPerHour: number;
  /** The zones that count as suffixes of a name, served or not. */
  zones: string[];
  reader: MailReader;
}
