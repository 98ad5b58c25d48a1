import type { Logger } from "pino";
import type { Desk } from "../cases/desk.js";
import { knownZones } from "../config/policies.js";
import type { Settings } from "../config/settings.js";
import { checkWordFiles, wellKnownHosts } from "../config/words.js";
import { MailReader } from "../reading/workers/mail-reader.js";
import { Directory } from "../registry/directory.js";
import { wellKnown } from "../rules/background/look-alike.js";
import { arbitratorsSenders } from "../rules/parties/roles.js";
import { isUrs } from "../rules/policy.js";

/** What the cases need of the settings. */
export function deskOf(settings: Settings, key: Buffer, log: Logger): Desk {
  const { policies, staff, answersPerHour, alertAfterMinutes, shadow, compare } = settings;
  const warn = (message: string) => log.warn(message);
  return {
    policies,
    staff,
    answersPerHour,
    alertAfterMinutes,
    shadow,
    enforced: settings.enforce !== undefined && !shadow,
    trust: { ...settings.trust, key },
    zones: knownZones(policies),
    reader: readerOf(settings),
    directory: new Directory(settings.directory, warn),
    comparison:
      compare.enabled && !shadow
        ? { ...compare, timeoutSeconds: settings.directory.timeoutSeconds }
        : undefined,
    wellKnown: wellKnown(wellKnownHosts(settings.words)),
    privacyServices: settings.privacyServices,
  };
}

function readerOf({ policies, staff, words, trust }: Settings): MailReader {
  checkWordFiles(words);
  return new MailReader({
    zones: knownZones(policies),
    wordFiles: words,
    staff: staff.map((member) => ({ ...member, addresses: [member.email, ...member.aliases] })),
    arbitrators: policies.flatMap(arbitratorsSenders),
    providers: policies.filter(isUrs).flatMap(arbitratorsSenders),
    keyring: trust.keyring.length > 0 ? { files: trust.keyring, now: () => new Date() } : undefined,
    ownAddresses: policies.flatMap(({ addresses }) => Object.values(addresses)),
  });
}
