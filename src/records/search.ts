import { casesByRef } from "../store/queries/cases.js";
import { registrableName } from "../reading/links/domain-name.js";
import { plainAddress } from "../rules/parties/address.js";
import type { Case } from "../rules/case/case.js";
import type { Db } from "../store/database.js";
import { refsWithAddress, refsWithWords } from "../store/queries/search.js";

/** The newest cases with that address, that domain, or those words in a mail or note. */
export async function search(db: Db, words: string, zones: string[]): Promise<Case[]> {
  const address = plainAddress(words);
  const domain = /\s/.test(words) ? null : registrableName(words, zones);
  const refs = await (address ? refsWithAddress(db, address) : refsWithWords(db, words, domain));
  return casesByRef(db, refs);
}
