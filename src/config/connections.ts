import { createPrivateKey } from "node:crypto";
import { DateTime } from "luxon";
import { z } from "zod";
import type { OAuthAccount } from "../oauth/access-tokens.js";
import type { ColumnKey } from "../registry/list/headings.js";
import { serverUrl } from "./servers.js";
import { readText } from "./text.js";
import { address } from "./values.js";
import { converted, keys } from "./yaml.js";

const MICROSOFT_SCOPES = [
  "https://outlook.office.com/IMAP.AccessAsUser.All",
  "https://outlook.office.com/SMTP.Send",
  "offline_access",
];

const web = serverUrl({ http: 80, https: 443 }, "https").refine(
  (url) => !url.auth,
  "must not hold a user or password",
);
const seconds = (usual: number) => z.number().positive().max(300).default(usual);

const since = converted((text) => {
  const date = text === "all" ? DateTime.fromMillis(0) : DateTime.fromISO(text, { zone: "utc" });
  if (!date.isValid) throw new Error(`"${text}" is neither "all" nor a date like 2027-01-31`);
  return date.toJSDate();
});

export const mailbox = keys({
  url: serverUrl({ imap: 143, imaps: 993 }, "imaps"),
  oauth: z.string().optional(),
  address: address.optional(),
  since: since.optional(),
  pollSeconds: z.int().min(1).max(240).default(30),
  timeoutSeconds: seconds(30),
}).refine(({ url, oauth }) => (oauth ? url.auth?.user : url.auth?.pass), {
  path: ["url"],
  error: "must hold the user and password, like imaps://abuse:${IMAP_PASSWORD}@host/INBOX",
});

export const send = keys({
  folder: z.string().optional(),
  smtp: serverUrl({ smtp: 587, smtps: 465 }, "smtps").optional(),
  oauth: z.string().optional(),
  connections: z.int().min(1).max(20).default(3),
  timeoutSeconds: seconds(120),
  perMinute: z.int().min(1).optional(),
  openpgp: keys({ key: z.string(), passphrase: z.string().optional() }).optional(),
  dkim: z
    .array(keys({ domain: z.string().toLowerCase(), selector: z.string(), key: z.string() }))
    .default([]),
})
  .refine(({ folder, smtp }) => !folder !== !smtp, "must have either folder or smtp")
  .refine(({ oauth, smtp }) => !oauth || smtp?.auth, "needs the user in smtp, to go with oauth");

export const oauthAccount = keys({
  provider: z.enum(["microsoft", "google"]).optional(),
  tenant: z.string().optional(),
  tokenUrl: web.optional(),
  clientId: z.string(),
  clientSecret: z.string().optional(),
  refreshToken: z.string().optional(),
  scope: z.string().optional(),
})
  .refine(({ provider, tokenUrl }) => provider ?? tokenUrl, "must have a provider or a tokenUrl")
  .refine(
    ({ provider, tenant, tokenUrl }) => provider !== "microsoft" || (tenant ?? tokenUrl),
    "must have a tenant",
  )
  .refine(
    ({ provider, refreshToken, clientSecret }) =>
      refreshToken ?? (provider !== "google" && clientSecret),
    "must have a refreshToken, or for Microsoft a clientSecret",
  );

const heading = z.union([z.string().min(1), z.int().min(1)]);
const someColumns = z
  .union(
    [heading, z.array(heading).min(1), z.literal(false)],
    "must be a heading, a column's number, a list of them, or false",
  )
  .transform((given) => (given === false ? [] : [given].flat()))
  .optional();

const columns = keys({
  domain: heading.transform((given) => [given]).optional(),
  registrant_name: someColumns,
  registrant_email: someColumns,
  registrar: someColumns,
  registrar_email: someColumns,
  media: someColumns,
  created: someColumns,
  expires: someColumns,
  statuses: someColumns,
  nameservers: someColumns,
  ds: someColumns,
  contact_role: someColumns,
} satisfies Record<ColumnKey, z.ZodType>);

export const directory = keys({
  csv: z.string().optional(),
  encoding: z.string().optional(),
  columns: columns.optional(),
  dateOrder: z.enum(["day-first", "month-first"]).optional(),
  http: web
    .refine(({ href }) => href.includes("{domain}"), "must have {domain} where the name goes")
    .optional(),
  token: z.string().optional(),
  rdap: web.optional(),
  order: z.array(z.enum(["csv", "http", "rdap"])).default([]),
  timeoutSeconds: seconds(5),
}).refine(({ csv, http, rdap }) => csv ?? http ?? rdap, "must have csv, http or rdap");

export const enforce = keys({
  webhook: web.optional(),
  secret: z.string().min(16, "must be at least 16 characters").optional(),
  command: z.array(z.string(), "must be a list: the program, then its arguments").min(1).optional(),
  timeoutSeconds: seconds(30),
})
  .refine(({ webhook, command }) => !webhook !== !command, "must have either webhook or command")
  .refine(
    ({ webhook, secret }) => !webhook || secret,
    "must have a secret to sign the webhook with",
  );

export function accountOf(name: string, given: z.infer<typeof oauthAccount>): OAuthAccount {
  const { provider, tenant, tokenUrl, scope, ...credentials } = given;
  const isMicrosoft = provider === "microsoft";
  const usualUrl = isMicrosoft
    ? `https://login.microsoftonline.com/${tenant}/oauth2/v2.0/token`
    : "https://oauth2.googleapis.com/token";
  const usualScope = given.refreshToken
    ? MICROSOFT_SCOPES.join(" ")
    : "https://outlook.office365.com/.default";
  return {
    name,
    ...credentials,
    tokenUrl: tokenUrl?.href ?? usualUrl,
    scope: scope ?? (isMicrosoft ? usualScope : undefined),
  };
}

export function readDkimKey(path: string): string {
  const text = readText(path);
  try {
    if (createPrivateKey(text).asymmetricKeyType === "rsa") return text;
  } catch {
    // The message below says all that can safely be said of a key.
  }
  throw new Error(`send.dkim: ${path} is not an RSA private key in PEM, without a password.`);
}
