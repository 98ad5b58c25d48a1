import type { Renderable } from "../mailer/rendering/templates.js";
import type { Policy } from "../rules/policy.js";
import { procedureOf } from "../rules/procedures/procedures.js";
import { ANY_CASE_NOTICES } from "../rules/steps/any-case.js";
import { shipped } from "./values.js";
import { readYaml } from "./yaml.js";

/** `policy` names a shipped policy that sends it. */
export type SampleNotice = Renderable & { policy: string };

type Samples = { notices: Record<string, Pick<Renderable, "role"> & Partial<SampleNotice>> };

/** One invented notice for each template, to preview it or to try an operator's own. */
export function sampleNotices(): SampleNotice[] {
  const { notices } = readYaml(shipped("config/sample/notices.yaml")) as Samples;
  return Object.entries(notices).map(([template, sample]) => ({
    template,
    policy: "rusnames",
    language: sample.role === "staff" ? "en" : null,
    token: "dk".padEnd(28, "0"),
    facts: {},
    cases: [],
    offer: null,
    ...sample,
  }));
}

/** The samples of the notices that a policy sends. */
export function sampleNoticesUnder(policy: Policy): SampleNotice[] {
  const own = { ...ANY_CASE_NOTICES, ...procedureOf(policy).notices };
  return sampleNotices().filter(({ role, template }) => role === "staff" || template in own);
}
