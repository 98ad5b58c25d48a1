import type { Arrival } from "../store/queries/mails.js";

export function deliveredTo(recipients: string[]): Pick<Arrival, "address" | "envelopeTo"> {
  return { address: recipients[0] ?? null, envelopeTo: [...new Set(recipients)] };
}
