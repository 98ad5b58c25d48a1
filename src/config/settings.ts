import { dirname, resolve } from "node:path";
import type { StaffMember } from "../cases/rota.js";
import type { Mailbox } from "../intake/imap/mailbox.js";
import type { Listener } from "../intake/lmtp.js";
import type { Sending } from "../mailer/transports/transport.js";
import type { OAuthAccount } from "../oauth/access-tokens.js";
import type { DateOrder } from "../registry/cells/dates.js";
import type { Hook } from "../registry/hook.js";
import type { ListSource } from "../registry/list/domain-list.js";
import type { Source as Server } from "../registry/sources.js";
import { reviewAddress, type Policy } from "../rules/policy.js";
import { procedureOf } from "../rules/procedures/procedures.js";
import { accountOf, readDkimKey } from "./connections.js";
import { checkConsistency, needsTls } from "./consistency.js";
import { fillVariables } from "./environment.js";
import { loadPolicies, type Source } from "./policies.js";
import { settingsFile, type SettingsFile } from "./settings-file.js";
import type { WebSettings } from "./web.js";
import { check, readYaml } from "./yaml.js";

type AsGiven =
  | "shadow"
  | "trust"
  | "answersPerHour"
  | "alertAfterMinutes"
  | "retentionYears"
  | "digest"
  | "compare"
  | "protected"
  | "privacyServices";
type List = ListSource & { name: "csv" };

/** docket.yaml, checked, with its paths made absolute. */
export interface Settings extends Pick<SettingsFile, AsGiven> {
  data: string;
  database?: { url: string; tls: boolean };
  redis?: string;
  policies: Policy[];
  directory: { sources: (List | Server)[]; timeoutSeconds: number; dateOrder?: DateOrder };
  enforce?: Hook;
  staff: StaffMember[];
  mailboxes: Mailbox[];
  lmtp?: Listener;
  send: Sending;
  oauth: OAuthAccount[];
  templates?: string;
  words: string[];
  web?: WebSettings;
}

export function loadSettings(file: string): Settings {
  const given = check(settingsFile, fillVariables(readYaml(file), file), file);
  const folder = dirname(resolve(file));
  const policies = servedPolicies(given, { file, folder });
  checkConsistency(given, policies, file);
  const { database, trust } = given;
  return {
    ...given,
    data: resolve(folder, given.data),
    database: database && { url: database.href, tls: needsTls(given, database) },
    redis: given.redis?.href,
    policies,
    trust: { ...trust, keyring: trust.keyring.map((path) => resolve(folder, path)) },
    directory: directoryOf(given, folder),
    protected: given.protected.map((path) => resolve(folder, path)),
    enforce: hookOf(given, folder),
    mailboxes: (given.mailboxes ?? []).map(({ url, ...rest }) => ({
      ...rest,
      server: { ...url, needsTls: needsTls(given, url) },
      folder: url.path || "INBOX",
    })),
    send: sendingOf(given, folder),
    oauth: Object.entries(given.oauth).map(([name, account]) => accountOf(name, account)),
    templates: given.templates && resolve(folder, given.templates),
    words: given.words.map((path) => resolve(folder, path)),
  };
}

function servedPolicies(given: SettingsFile, source: Source): Policy[] {
  return loadPolicies(given.policies, source).map((policy) => {
    const { name } = policy;
    const where = `${source.file}: policies.${name}`;
    if (!policy.addresses.complaints) throw new Error(`${where}.addresses.complaints: is missing`);
    if (procedureOf(policy).review && !reviewAddress(policy)) {
      throw new Error(`${where}.addresses.appeals: is missing`);
    }
    if (!given.staff.some(({ policies }) => policies?.includes(name) ?? true)) {
      throw new Error(`${source.file}: staff: nobody works under the policy ${name}`);
    }
    return policy;
  });
}

function directoryOf({ directory }: SettingsFile, folder: string): Settings["directory"] {
  const { csv, encoding, columns, dateOrder, http, token, rdap, order, timeoutSeconds } = directory;
  const sources: Record<string, List | Server | undefined> = {
    csv: csv ? { name: "csv", csv: resolve(folder, csv), encoding, columns, dateOrder } : undefined,
    http: http && { name: "http", url: http.href, token },
    rdap: rdap && { name: "rdap", url: `${rdap.href.replace(/\/+$/, "")}/domain/{domain}` },
  };
  const names = new Set([...order, ...Object.keys(sources)]);
  return { sources: [...names].flatMap((name) => sources[name] ?? []), timeoutSeconds, dateOrder };
}

function hookOf({ enforce }: SettingsFile, folder: string): Hook | undefined {
  if (!enforce) return undefined;
  const { webhook, secret = "", command = [], timeoutSeconds } = enforce;
  return webhook
    ? { webhook: { url: webhook.href, secret }, timeoutSeconds }
    : { command, folder, timeoutSeconds };
}

function sendingOf(given: SettingsFile, folder: string): Sending {
  const { smtp, folder: sent = "", dkim: keys, openpgp: own, ...rest } = given.send;
  const dkim = keys.map(({ key, ...names }) => ({
    ...names,
    privateKey: readDkimKey(resolve(folder, key)),
  }));
  const openpgp = own && { ...own, key: resolve(folder, own.key) };
  if (!smtp) return { folder: resolve(folder, sent), dkim, openpgp };
  return { ...rest, smtp: { ...smtp, needsTls: needsTls(given, smtp) }, dkim, openpgp };
}
