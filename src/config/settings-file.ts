import { z } from "zod";
import { directory, enforce, mailbox, oauthAccount, send } from "./connections.js";
import { serverUrl } from "./servers.js";
import { staff } from "./staff.js";
import { senders } from "./values.js";
import { digest, web } from "./web.js";
import { keys } from "./yaml.js";

/** A pattern ends in a domain of the provider's, since any sender can write a header of its own. */
const authservId = z
  .string()
  .trim()
  .toLowerCase()
  .min(1, "is empty")
  .refine(
    (id) => !id.includes("*") || /\*[^*]*\.[^*.]+\.[^*.]+$/.test(id),
    "must end in a domain, like *.mail.example",
  );

const trust = keys({
  authservId: z.preprocess((value) => [value].flat(), z.array(authservId)).default([]),
  microsoftInternal: z.boolean().default(false),
  tokenDays: z.int().min(1).default(90),
  keyring: z.preprocess((value) => [value].flat(), z.array(z.string())).default([]),
  notifiers: senders.default([]),
  autoBlock: keys({ perHour: z.int().min(1) }).optional(),
}).refine(
  (given) => given.notifiers.length === 0 || given.authservId.length + given.keyring.length > 0,
  {
    path: ["notifiers"],
    error: "needs trust.authservId, since anyone can write their address. Or give trust.keyring",
  },
);

/** How measures are compared with the registry's later data. */
const compare = keys({
  enabled: z.boolean().default(true),
  graceMinutes: z.number().min(0).default(30),
  dns: z.preprocess(
    (value) => (typeof value === "string" && !value.includes("://") ? `dns://${value}` : value),
    serverUrl({ dns: 53 }).optional(),
  ),
});

/** The keys of docket.yaml. docs/settings.md describes each. */
export const settingsFile = keys({
  data: z.string().default("./data"),
  database: serverUrl({ postgres: 5432, postgresql: 5432 }).optional(),
  redis: serverUrl({ redis: 6379, rediss: 6379 }, "rediss").optional(),
  shadow: z.boolean().default(false),
  policies: z
    .record(z.string(), z.unknown())
    .refine((named) => Object.keys(named).length > 0, "must name a policy, like rusnames: {}"),
  directory,
  compare: compare.prefault({}),
  protected: z.preprocess((value) => [value ?? []].flat(), z.array(z.string())).default([]),
  privacyServices: senders.default([]),
  enforce: enforce.optional(),
  staff,
  mailboxes: z.array(mailbox).nullish(),
  lmtp: serverUrl({ lmtp: 24 }).optional(),
  send,
  oauth: z.record(z.string(), oauthAccount).default({}),
  trust: trust.prefault({}),
  answersPerHour: z.int().min(1).default(20),
  alertAfterMinutes: z.number().min(0).default(10),
  retentionYears: z
    .int()
    .min(3, "must be at least 3, as .РУС 7.1 and RU.NET 5.1 require")
    .default(3),
  plaintextHosts: z.array(z.string().toLowerCase()).default([]),
  templates: z.string().optional(),
  words: z.array(z.string()).default([]),
  web: web.optional(),
  digest,
});

export type SettingsFile = z.infer<typeof settingsFile>;
