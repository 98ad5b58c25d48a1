import type { Key } from "openpgp";
import type { Settings } from "../../config/settings.js";
import { unlock, type SigningKey } from "../../mailer/message/openpgp.js";
import { faultOf, userIdsOf } from "../../reading/signatures/keys.js";
import { loadKeyring } from "../../reading/workers/keyring.js";
import { isAmong, providersOf, sendersOf } from "../../rules/parties/roles.js";
import { isUrs, type Policy } from "../../rules/policy.js";
import { DAY } from "../../rules/time/time.js";
import { counted } from "../output/print.js";
import { CheckWarning, type Check } from "./check.js";

const WARNING_DAYS = 30;
const FAULTS = { expired: "has expired", revoked: "is revoked", bad: "cannot sign" };

export function keyChecks({ policies, trust, send }: Settings): Check[] {
  const disputes = policies.filter(isUrs);
  const checks: (Check | false)[] = [
    (disputes.length > 0 || trust.keyring.length > 0) && {
      name: "keyring",
      run: () => checkKeyring(trust.keyring, disputes),
      remedy: "Export the providers' current keys with `gpg --export`, to a file in trust.keyring.",
    },
    (disputes.length > 0 || send.openpgp !== undefined) && {
      name: "signing key",
      run: () => checkSigningKey(send.openpgp),
      remedy: "Export a current key with `gpg --export-secret-keys`, and name it in send.openpgp.",
    },
  ];
  return checks.filter((check) => check !== false);
}

async function checkKeyring(paths: string[], disputes: Policy[]): Promise<string> {
  if (paths.length === 0) throw new CheckWarning("none is set, so no URS notice can be verified");
  const keys = await loadKeyring(paths);
  const notes: string[] = [];
  const addresses: string[] = [];
  for (const key of keys) {
    const fault = await faultOf(key, new Date());
    const users = fault ? [] : await userIdsOf(key, new Date());
    addresses.push(...users.map(({ email, userID }) => (email || userID).toLowerCase()));
    if (fault) notes.push(`${nameOf(key)} ${FAULTS[fault]}`);
    else if (await endsSoon(key)) notes.push(`${nameOf(key)} expires within ${WARNING_DAYS} days`);
  }
  for (const provider of disputes.flatMap(providersOf)) {
    if (!addresses.some((address) => isAmong(sendersOf(provider), address)))
      notes.push(`no usable key is for ${provider.email}`);
  }
  for (const { name } of disputes.filter((policy) => providersOf(policy).length === 0))
    notes.push(`policies.${name}.providers lists nobody`);
  if (notes.length > 0) throw new CheckWarning(notes.join("; "));
  return `it holds ${counted(keys.length, "key")}`;
}

async function checkSigningKey(signingKey?: SigningKey): Promise<string> {
  if (!signingKey) throw new CheckWarning("none is set, so mail to a URS provider goes unsigned");
  const key = await unlock(signingKey);
  const fault = await faultOf(key, new Date());
  if (fault) throw new Error(`${nameOf(key)} ${FAULTS[fault]}`);
  if (await endsSoon(key)) throw new CheckWarning(`it expires within ${WARNING_DAYS} days`);
  return `${nameOf(key)} can sign`;
}

async function endsSoon(key: Key): Promise<boolean> {
  return (await faultOf(key, new Date(Date.now() + WARNING_DAYS * DAY))) !== null;
}

function nameOf(key: Key): string {
  return `${key.getUserIDs()[0] ?? "the key"} (${key.getFingerprint().toUpperCase()})`;
}
