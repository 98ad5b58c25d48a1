import { expect } from "chai";
import { summarize } from "../../src/reading/summarize.js";
import { serversIn } from "../../src/reading/urs/servers.js";
import { wordsWith } from "../../src/reading/workers/word-files.js";
import { compose } from "../support/registry.js";

const OPTIONS = { zones: ["org"], words: wordsWith([]), staff: [], arbitrators: [] };
const HEX = "0123456789ABCDEF".repeat(4);
const SERVERS = ["a.ns.provider.example", "b.ns.provider.example"];
const [A, B] = SERVERS;

async function read(text, more = {}) {
  const mail = { from: "clerk@sample-centre.org", subject: "URS notice", text, ...more };
  return (await summarize(await compose(mail), OPTIONS)).summary.says.urs;
}

describe("the names in a URS notice", () => {
  const forms = {
    "in a sentence": "The Complainant asks that one-sample.org and two-sample.org be locked.",
    "in a numbered list": "Domain(s):\n1. ONE-SAMPLE.ORG\n2) two-sample[.]org",
    "in a table": "Domain | Registrar\none-sample.org | Sample\ntwo-sample.org | Sample",
    "in brackets":
      "Brand Inc. v. Holder: the names at issue are <one-sample.org>, <two-sample.org>.",
    "below the signature": "Regards,\nA. Clerk\n-- \none-sample.org\ntwo-sample.org",
    "beside the complainant's own": `Complainant: Brand Inc. (www.brand-sample.org)
      Counsel: law@firm-sample.org\nDisputed domains: one-sample.org, two-sample.org
      Both are confusingly similar to brand-sample.org.`,
    "beside links and name servers": `Lock one-sample.org and two-sample.org.
      Name servers: ns1.dns-sample.org, ns2.dns-sample.org
      Rules: https://www.icann.org/urs and https://sample-centre.org/rules`,
  };
  for (const [form, text] of Object.entries(forms)) {
    it(`are found ${form}`, async () => {
      expect((await read(text)).names).to.deep.equal(["one-sample.org", "two-sample.org"]);
    });
  }

  it("are all found in a long attached list", async () => {
    const names = Array.from({ length: 300 }, (_, n) => `sample-${n}.org`);
    const attachments = [{ filename: "names.txt", content: names.join("\n") }];
    const urs = await read("Lock one-sample.org and those attached.", { attachments });
    expect(urs.attached).to.deep.equal(names);
  });

  it("are found where only an attachment names the procedure", async () => {
    const attachments = [{ filename: "a.txt", content: "URS case. Domain: one-sample.org" }];
    const urs = await read("Please lock the name.", { subject: "Notice", attachments });
    expect(urs).to.deep.include({ isNotice: true, attached: ["one-sample.org"] });
  });

  it("are not looked for in a mail from Urs, and a threat of URS is no notice", async () => {
    const subject = "Our trademark";
    expect(await read("Please lock one-sample.org.\nUrs Meier", { subject })).to.equal(undefined);
    const threat = "Lock one-sample.org within 24 hours, or we will file a URS complaint.";
    expect(await read(threat, { subject })).to.equal(undefined);
  });
});

describe("the servers that a provider asks for", () => {
  it("are read from prose, fields and zone records, and never the present ones", () => {
    const forms = [
      `Point the name servers to ${A} and ${B}. Add the DS record 7 13 2 ${HEX}.`,
      `Suspend it.\nNS1: ${A} (192.0.2.1)\nNS2: ${B}\n` +
        `Key tag: 7\nAlgorithm: 13 (ECDSAP256SHA256)\nDigest type: 2 (SHA-256)\n` +
        `Digest: ${HEX}\nBest regards`,
      `URS Suspension\nx.org. IN NS ${A}.\nx.org. IN NS ${B}.\nx.org. 3600 IN DS 7 13 2 (${HEX.slice(0, 56)}\n ${HEX.slice(56)})`,
      `Suspend it.\nCurrent name servers: ns.old.example\n` +
        `DS: 1 8 2 ${HEX}\n\nNew nameservers:\n- ${A}\n` +
        `- ${B}\nDS: 7 13 2 ${HEX.toLowerCase()}\nAsk at help.provider.example`,
      `Change the name servers from ns.old.example to ${A}, ${B} with DS 7 13 2 ${HEX}`,
    ];
    for (const form of forms)
      expect(serversIn(form), form).to.deep.equal({ nameservers: SERVERS, ds: [`7 13 2 ${HEX}`] });
  });

  it("are none in a notice that only quotes the registration", () => {
    expect(serversIn(`Uniform Rapid Suspension: lock it.\nName Server: ${A}`)).to.equal(null);
  });
});
