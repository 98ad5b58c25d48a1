import { loadOfflineSettings } from "../../config/offline.js";
import { knownZones } from "../../config/policies.js";
import { loadWords } from "../../config/words.js";
import { namedSettings, type Flags } from "../flags.js";
import { read } from "./read.js";

export function readFiles(files: string[], flags: Flags): Promise<void> {
  const { policies, words } = loadOfflineSettings(namedSettings(flags));
  return read(files, flags, { zones: knownZones(policies), words: loadWords(words) });
}
