import type { Case } from "../../rules/case/case.js";
import { Mistake } from "../../rules/commands/mistake.js";
import { storedMail } from "../mail/moving.js";
import { worksUnder } from "../rota.js";
import type { CommandContext } from "./command-context.js";

export async function mailOfTheirs(context: CommandContext, id: string) {
  const stored = await storedMail(context.handling, id);
  const cases = await context.handling.work.cases.byRef(stored.refs);
  checkTheirs(context, cases);
  return { stored, cases };
}

export function checkTheirs({ member }: CommandContext, cases: Case[]): void {
  if (cases.some(({ policy }) => !worksUnder(member, policy))) throw new Mistake("not-your-policy");
}

/** People write "#move mail 12 to RUS-2027-000003 as registrant". */
export function withoutFillers(words: string[]): string[] {
  const parts = words.flatMap((word) => word.split(","));
  return parts.filter((word) => !/^(|mail|to|as|the)$/i.test(word));
}
