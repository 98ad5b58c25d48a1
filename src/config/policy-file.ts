import { domainToASCII } from "node:url";
import { z } from "zod";
import { isUrs } from "../rules/policy.js";
import { PROCEDURES } from "../rules/procedures/procedures.js";
import { provider } from "./urs.js";
import { address, language, period, senders, timeZone } from "./values.js";
import { converted, keys } from "./yaml.js";

const wording = z
  .partialRecord(language, z.string())
  .refine((given) => Object.keys(given).length > 0, "must be given in a language, like { en: … }");
const clause = z.string('must be text: put it in quotes, like "5.10"');

const webAddress = z.url({ protocol: /^https?$/, error: "must be a web address" });
const count = z.int().min(0);
const amount = z.number().min(0).optional();

export const zone = converted((text) => {
  const ascii = domainToASCII(text.replace(/^\./, ""));
  if (!ascii) throw new Error(`"${text}" is not a zone`);
  return ascii;
});

const clock = keys({
  period: period.refine(({ length }) => length > 0, "must be longer than nothing"),
  roll: z.enum(["never", "non-working", "holiday"]).default("never"),
  clause: clause.nullable().default(null),
  owedBy: z
    .enum(["registry", "registrant", "registrar", "expert", "arbitrator", "complainant"])
    .default("registry"),
  lapses: z.boolean().default(false),
  provisional: z.boolean().default(false),
  grace: z.boolean().default(false),
  strictPeriod: period.optional(),
  remind: z.array(period).optional(),
  escalate: period.optional(),
});

const kind = keys({
  category: z.literal([1, 2, "excluded"]).optional(),
  clause: clause.optional(),
});

const statuses = z
  .array(
    z.enum([
      "serverHold",
      "serverUpdateProhibited",
      "serverTransferProhibited",
      "serverDeleteProhibited",
      "serverRenewProhibited",
    ]),
  )
  .refine((given) => given.some((status) => status !== "serverHold"), "must have a prohibition");

export const policyFile = keys({
  procedure: z.enum(Object.keys(PROCEDURES)),
  title: wording,
  registry: wording,
  url: webAddress.optional(),
  prefix: z.string().regex(/^[A-Z]{2,6}$/, "must be two to six capital Latin letters"),
  languages: z.array(language).min(1, "must name a language"),
  timeZone,
  calendar: z.string(),
  zones: z.array(zone).min(1, "must name a zone"),
  addresses: keys({ complaints: address, review: address, appeals: address }).partial().default({}),
  expert: keys({ email: address }).optional(),
  organizations: z.array(keys({ name: z.string(), email: address })).default([]),
  reserved: z.string().optional(),
  arbitrator: keys({
    name: z.string().optional(),
    email: address.optional(),
    url: webAddress.optional(),
    senders: senders.optional(),
  }).optional(),
  providers: z.array(provider).default([]),
  fees: keys({
    currency: z.string().regex(/^[A-Z]{3}$/, "must be a code like USD"),
    appellant: amount,
    registry: amount,
    extension: amount,
    late: amount,
  }).optional(),
  pages: z.partialRecord(z.enum(["appeal", "response", "reply"]), count).optional(),
  strikes: keys({ appellant: count, registry: count }).optional(),
  extensions: keys({ count, days: count }).optional(),
  kinds: z.record(z.string(), kind).default({}),
  grounds: z.record(z.string(), clause.nullable()).default({}),
  clauses: z.record(z.string(), clause).default({}),
  clocks: z.record(z.string(), clock),
  statuses: keys({ locked: statuses, blocked: statuses }),
})
  // The notices say whether the website and email still work.
  .refine(({ statuses }) => !statuses.locked.includes("serverHold"), {
    path: ["statuses", "locked"],
    error: "must not have serverHold, since a locked domain keeps working",
  })
  .refine((file) => file.statuses.blocked.includes("serverHold") !== isUrs(file), {
    path: ["statuses", "blocked"],
    error: "must have serverHold, except under URS, where it must not",
  });
