import { dirname, resolve } from "node:path";
import { z } from "zod";
import type { Policy } from "../rules/policy.js";
import { loadPolicies, loadPolicy } from "./policies.js";
import { check, readYaml } from "./yaml.js";

const offline = z.looseObject({
  policies: z.record(z.string(), z.unknown()).default({}),
  words: z.array(z.string()).default([]),
  templates: z.string().optional(),
});

export interface OfflineSettings {
  policies: Policy[];
  words: string[];
  templates?: string;
}

/** The settings that reading, counting and previewing need. Passwords need not be set for these. */
export function loadOfflineSettings(file?: string): OfflineSettings {
  if (!file) return { policies: [], words: [] };
  const { policies, words, templates } = check(offline, readYaml(file), file);
  const folder = dirname(resolve(file));
  return {
    policies: loadPolicies(policies, { file, folder }),
    words: words.map((path) => resolve(folder, path)),
    templates: templates && resolve(folder, templates),
  };
}

/** As the settings have it, or else as it ships. */
export function policyOf({ policies }: OfflineSettings, name: string): Policy {
  return policies.find((policy) => policy.name === name) ?? loadPolicy(name);
}
