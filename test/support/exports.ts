import { utimesSync } from "node:fs";
import { TestDesk } from "./desk.js";
import { DESK, REGISTRANT, REGISTRAR } from "./registry.js";

export const ORG_ZONE = { policies: { gtld: { zones: ["org"], addresses: { complaints: DESK } } } };
export const BLOCK =
  "serverHold serverUpdateProhibited serverTransferProhibited serverDeleteProhibited";

const USUAL = {
  domain: "",
  registrant_name: "Sample Holder",
  registrant_email: REGISTRANT,
  registrar: "Sample Registrar",
  registrar_email: REGISTRAR,
  created: "2020-03-02",
  expires: "2030-03-02",
  statuses: "ok",
  nameservers: "ns1.hosting.example ns2.hosting.example",
};

/** Saves the domain list as exported at that time. A row is a name, or the cells that differ from the usual. */
export function exportList(desk, at, rows) {
  const cells = rows.map((row) => ({ ...USUAL, ...(row.domain ? row : { domain: row }) }));
  const lines = [Object.keys(USUAL), ...cells.map(Object.values)].map((line) => line.join(","));
  utimesSync(
    desk.registry.write("domains.csv", `${lines.join("\n")}\n`),
    new Date(at),
    new Date(at),
  );
}

/** A desk for .org under the plain gTLD policy, whose list has dates, statuses and name servers. */
export async function orgDesk(rows, settings = {}) {
  const desk = await TestDesk.open({ ...ORG_ZONE, ...settings }, []);
  exportList(desk, desk.now, rows);
  return desk;
}
