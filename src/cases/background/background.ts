import {
  ageAt,
  countsOf,
  type Background,
  type CaseCounts,
  type OtherCase,
} from "../../rules/background/background.js";
import { hintFor } from "../../rules/background/hint.js";
import { counterfeited, resembled } from "../../rules/background/look-alike.js";
import type { Case, Holder } from "../../rules/case/case.js";
import type { Db } from "../../store/database.js";
import { casesBy, imitatedOn } from "../../store/queries/other-cases.js";
import type { Desk } from "../desk.js";
import type { ProtectionOf } from "./protection.js";
import { holdersKey, relatedTo } from "./related.js";

const MOST_COUNTED = 200;
const NEWEST_SHOWN = 3;
const RELATED_SHOWN = 10;
/** A server is asked about each name, so a long list makes do with what its cases have. */
const MOST_LOOKED_UP = 20;

/** For whom the background is found. */
export interface Enquiry {
  /** Cases under other policies are not theirs to see. */
  policies: string[];
  protectionOf: ProtectionOf;
  /** Related names and the directory's present word are wanted too. */
  inFull: boolean;
}

/** The background of each of these cases that has a domain, by its reference. */
export async function backgroundsOf(db: Db, desk: Desk, given: Case[], enquiry: Enquiry) {
  const named = given.filter(({ domain }) => domain);
  const cases = enquiry.inFull ? await withPresentEntries(db, desk, named) : named;
  const reach = { policies: enquiry.policies, take: MOST_COUNTED + 1 };
  const onName = await casesBy(
    db,
    "domain",
    cases.flatMap(({ domain }) => domain ?? []),
    reach,
  );
  const ofHolder = await casesBy(
    db,
    "holder",
    cases.flatMap((state) => holdersKey(desk, state) ?? []),
    reach,
  );
  const imitated = await imitatedOn(
    db,
    cases.map(({ ref }) => ref),
  );
  const found = new Map<string, Background>();
  for (const state of cases) {
    const isAlone = enquiry.inFull && cases.length === 1;
    const records = {
      onName: onName.get(state.domain ?? "") ?? [],
      ofHolder: ofHolder.get(holdersKey(desk, state) ?? "") ?? [],
      imitated: imitated.get(state.ref) ?? [],
      related: isAlone ? await relatedTo(db, desk, state, RELATED_SHOWN) : undefined,
    };
    found.set(state.ref, backgroundOf(desk, state, records, enquiry));
  }
  return found;
}

/** How this address's other complaints ended. Anyone can write an address, so it proves nothing. */
export async function recordOf(
  db: Db,
  address: string,
  policies: string[],
  besides: string[],
): Promise<CaseCounts> {
  const take = MOST_COUNTED + besides.length + 1;
  const found = await casesBy(db, "complainant", [address], { policies, take });
  const own = new Set(besides);
  return counted((found.get(address) ?? []).filter(({ ref }) => !own.has(ref)));
}

interface Records {
  onName: OtherCase[];
  ofHolder: OtherCase[];
  imitated: string[];
  related: Background["related"];
}

function backgroundOf(desk: Desk, state: Case, records: Records, enquiry: Enquiry): Background {
  const { related, imitated } = records;
  const domain = state.domain ?? "";
  const onName = records.onName
    .filter(({ ref }) => ref !== state.ref)
    .map((other) => ({
      ...other,
      former: other.superseded || other.receivedAt < (state.holder?.created ?? ""),
    }));
  const ofHolder = records.ofHolder.filter((other) => other.domain !== domain);
  const holdersCases = { ...counted(ofHolder), newest: ofHolder.slice(0, NEWEST_SHOWN) };
  const protection = enquiry.protectionOf(state);
  // A protected name that looks like a brand is likely to be the brand's own.
  const resembles = protection
    ? null
    : (resembled(domain, imitated) ?? counterfeited(domain, desk.wellKnown));
  const { created, expires, statuses, nameservers } = state.holder ?? {};
  return {
    entry: { created, expires, statuses, nameservers },
    age: ageAt(created, state.receivedAt),
    resembles,
    hint: hintFor(state, {
      resembles: resembles !== null,
      shared: protection?.why === "shared",
      holdersMeasures: holdersCases.measures,
      burst: related ? 1 + related.burst.shown.length + related.burst.unshown : 0,
    }),
    earlier: { newest: onName.slice(0, NEWEST_SHOWN), older: onName.slice(NEWEST_SHOWN).length },
    hidden: Boolean(state.holder?.registrantEmail) && holdersKey(desk, state) === null,
    holdersCases: ofHolder.length > 0 ? holdersCases : null,
    related,
  };
}

function counted(cases: OtherCase[]): CaseCounts {
  return countsOf(cases.slice(0, MOST_COUNTED), cases.length > MOST_COUNTED);
}

/** A case whose name is now somebody else's keeps the entry that it had. */
async function withPresentEntries(db: Db, desk: Desk, cases: Case[]): Promise<Case[]> {
  const isCurrent = ({ holder, successor }: Case) => holder && !successor;
  const asked = cases.filter(isCurrent).slice(0, MOST_LOOKED_UP);
  const listingOf = await desk.directory.lookUpInFull(
    db,
    asked.flatMap(({ domain }) => domain ?? []),
  );
  return cases.map((state) => {
    const listed = listingOf(state.domain).holder;
    const isSame = listed && listed.registrantEmail === state.holder?.registrantEmail;
    return isSame ? { ...state, holder: { ...(state.holder as Holder), ...listed } } : state;
  });
}
