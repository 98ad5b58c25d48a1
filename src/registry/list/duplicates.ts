import type { Holder } from "../../rules/case/case.js";
import { MOST_ADDRESSES } from "../cells/addresses.js";
import { MOST_LISTED } from "../cells/registration.js";
import type { Fault } from "./faults.js";
import type { ListedDomain } from "./row-reader.js";

const DAY = 86_400_000;
/** Many holders share such a name, so it does not show that two rows are about the same one. */
const NO_ONE_IN_PARTICULAR = /priva(te|cy)|proxy|protect|(частное|физическое|юридическое)лицо/;

interface Party {
  name: string;
  addresses: string[];
}

type Dispute = "registrant" | "registrar" | "created" | "expires" | "media";

/**
 * One name's rows as one. An export may have a row for each name server, status or address. Where
 * rows contradict each other, none of them is believed on that point.
 */
export class MergedRows {
  private merged: Holder;
  private readonly disputes = new Set<Dispute>();

  constructor(
    readonly first: ListedDomain,
    private readonly report: (fault: Fault) => void,
  ) {
    this.merged = first.holder;
  }

  add({ holder, line, sheet, name: domain }: ListedDomain): void {
    const fresh = disputesBetween(this.merged, holder).filter((it) => !this.disputes.has(it));
    for (const column of fresh) {
      this.disputes.add(column);
      const kind = column.startsWith("registra") ? "disputed-party" : "disputed-detail";
      const otherLine = this.first.line;
      const problem = `line ${otherLine} gives the same name another ${column}`;
      this.report({ kind, line, sheet, domain, column, otherLine, problem });
    }
    this.merged = combined(this.merged, holder);
  }

  get holder(): Holder {
    const { disputes } = this;
    const holder = { ...this.merged };
    if (disputes.has("registrar")) Object.assign(holder, asRegistrar({ name: "", addresses: [] }));
    for (const key of ["created", "expires"] as const) if (disputes.has(key)) delete holder[key];
    if (!disputes.has("registrant")) return holder;
    // The rows may be two registrations, so their name servers and dates are no surer.
    const { media, mediaDoubt } = holder;
    const nobody = asRegistrant({ name: "", addresses: [] });
    return { ...nobody, ...asRegistrar(registrarOf(holder)), media, mediaDoubt };
  }
}

function disputesBetween(one: Holder, other: Holder): Dispute[] {
  // The same moment may be written as a day, or in another zone.
  const areApart = (key: "created" | "expires") =>
    Math.abs(Date.parse(one[key] ?? "") - Date.parse(other[key] ?? "")) > DAY;
  const found: Record<Dispute, boolean> = {
    registrant: areTwo(registrantOf(one), registrantOf(other)),
    registrar: areTwo(registrarOf(one), registrarOf(other)),
    created: areApart("created"),
    expires: areApart("expires"),
    media: one.media !== null && other.media !== null && one.media !== other.media,
  };
  return (Object.keys(found) as Dispute[]).filter((key) => found[key]);
}

/** It takes a shared address or the same name to show that two addresses are one party's. */
function areTwo(one: Party, other: Party): boolean {
  if (one.addresses.some((address) => other.addresses.includes(address))) return false;
  const [name, otherName] = [lettersOf(one.name), lettersOf(other.name)];
  if (name && otherName && name !== otherName) return true;
  const isSameName = name !== "" && name === otherName && !NO_ONE_IN_PARTICULAR.test(name);
  return one.addresses.length > 0 && other.addresses.length > 0 && !isSameName;
}

function lettersOf(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\d]/gu, "");
}

function combined(one: Holder, other: Holder): Holder {
  const holder = {
    ...other,
    ...one,
    ...asRegistrant(joined(registrantOf(one), registrantOf(other))),
    ...asRegistrar(joined(registrarOf(one), registrarOf(other))),
  };
  for (const key of ["statuses", "nameservers", "ds"] as const) {
    const all = union(one[key], other[key]);
    if (all.length > 0) holder[key] = all.sort().slice(0, MOST_LISTED);
  }
  // A row that says or may say "media outlet" outweighs one that does not.
  if (one.media || other.media) return { ...holder, media: true, mediaDoubt: undefined };
  return { ...holder, media: holder.mediaDoubt ? null : (one.media ?? other.media) };
}

function joined(one: Party, other: Party): Party {
  const addresses = union(one.addresses, other.addresses).slice(0, MOST_ADDRESSES);
  return { name: one.name || other.name, addresses };
}

function union(one: string[] = [], other: string[] = []): string[] {
  return [...new Set([...one, ...other])];
}

function registrantOf({ registrantName, registrantEmail, otherRegistrantEmails }: Holder): Party {
  const first = registrantEmail ? [registrantEmail] : [];
  return { name: registrantName, addresses: union(first, otherRegistrantEmails) };
}

function registrarOf({ registrar, registrarEmail, otherRegistrarEmails }: Holder): Party {
  const first = registrarEmail ? [registrarEmail] : [];
  return { name: registrar, addresses: union(first, otherRegistrarEmails) };
}

function asRegistrant({ name, addresses: [first, ...others] }: Party) {
  const otherRegistrantEmails = others.length > 0 ? others : undefined;
  return { registrantName: name, registrantEmail: first ?? null, otherRegistrantEmails };
}

function asRegistrar({ name, addresses: [first, ...others] }: Party) {
  const otherRegistrarEmails = others.length > 0 ? others : undefined;
  return { registrar: name, registrarEmail: first ?? null, otherRegistrarEmails };
}
