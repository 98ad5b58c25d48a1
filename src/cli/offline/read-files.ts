import { loadOfflineSettings } from "../../config/offline.js";
import { knownZones } from "../../config/policies.js";
import { checkWordFiles } from "../../config/words.js";
import { MailReader, warmUpWorkers } from "../../reading/workers/mail-reader.js";
import { arbitratorsSenders } from "../../rules/parties/roles.js";
import { namedSettings, type Flags } from "../flags.js";
import { read } from "./read.js";

export function readFiles(files: string[], flags: Flags): Promise<void> {
  warmUpWorkers();
  const { policies, words } = loadOfflineSettings(namedSettings(flags));
  checkWordFiles(words);
  const arbitrators = policies.flatMap(arbitratorsSenders);
  const settings = { zones: knownZones(policies), wordFiles: words, arbitrators };
  return read(files, flags, new MailReader({ ...settings, staff: [], ownAddresses: [] }));
}
