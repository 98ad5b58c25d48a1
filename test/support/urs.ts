import { TestDesk } from "./desk.js";
import { DESK, HEADER, row } from "./registry.js";

export const PROVIDER = "urs@forum.example";
export const OTHER_PROVIDER = "cases@centre.example";
export const NAMES = ["sample-brand.org", "sample-brands.org"];
export const BRAND = "true-sample.org";
export const DS = `12345 13 2 ${"AB".repeat(32)}`;
export const OLD_DS = `777 8 2 ${"CD".repeat(32)}`;

export const PIR = {
  addresses: { complaints: DESK },
  arbitrator: { email: "cases@forum.example" },
};
export const URS = { providers: [{ name: "Forum", email: PROVIDER }, { email: OTHER_PROVIDER }] };

/** .ORG with URS on its abuse address, and one provider that also hears its appeals. */
export async function openUrsDesk(settings = {}) {
  const desk = await TestDesk.open({ policies: { urs: URS, pir: PIR }, ...settings });
  const rows = [...NAMES, BRAND].map((name) => `${row(name)},ns1.host.example,${OLD_DS}`);
  desk.registry.write("domains.csv", [`${HEADER},nameservers,ds`, ...rows].join("\n"));
  return desk;
}

export function notice(names = NAMES, more = {}) {
  const text = `A URS complaint has passed administrative review. The Complainant operates ${BRAND}.
Please lock these domain names within 24 hours:\n${names.join("\n")}\n`;
  return { from: PROVIDER, subject: "Notice of Complaint FA2612000001", text, ...more };
}

export function determination(more = {}) {
  const text = `The Examiner has found for the Complainant in this URS case. Please suspend the name.

Name servers:\nurs1.forum.example\nurs2.forum.example\n\nDS record: ${DS}\n`;
  return { from: PROVIDER, subject: "Determination FA2612000001", text, ...more };
}
