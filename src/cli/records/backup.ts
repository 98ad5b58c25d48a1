import { loadSettings } from "../../config/settings.js";
import { backUp, readHeader, restore as restoreFrom } from "../../store/backup.js";
import { saveSigningKey, signingKey } from "../../store/signing-key.js";
import { openStore } from "../../store/store.js";
import { settingsFile, type Flags } from "../flags.js";
import { counted, print } from "../output/print.js";
import { withStore } from "../with-store.js";

export function backup([path = ""]: string[], flags: Flags): Promise<void> {
  return withStore(flags, async (db, { data }) => {
    const rows = await backUp(db, await signingKey(db, data), path);
    print(
      `Wrote ${counted(rows, "row")} and the signing key to ${path}. Keep it as private as the desk.`,
    );
  });
}

export async function restore([path = ""]: string[], flags: Flags): Promise<void> {
  const settings = loadSettings(settingsFile(flags));
  const header = await readHeader(path);
  // The rows go into the tables as they were then. The next command migrates them.
  const store = await openStore(settings, header.migrations);
  const rows = await restoreFrom(store.db, path, header).finally(() => store.close());
  await saveSigningKey(settings.data, header.signingKey);
  print(`Restored ${counted(rows, "row")} and the signing key. \`docket verify\` checks them.`);
}
