import assert from "node:assert/strict";
import { multipart, names, read } from "../sample-mail.js";

function report(fields: object) {
  const json = JSON.stringify({ xarf_version: "4.0.0", source_identifier: "192.0.2.7", ...fields });
  return read(multipart([["application/json", json]]));
}

describe("a XARF 4 report", () => {
  const url = "https://bad-page.org/a";
  const reports: [string, object, string[], string][] = [
    ["botnet", { c2_server: "ctl.bad-hub.org" }, ["bad-hub.org"], "botnet"],
    ["infected_host", { c2_server: "bad-hub.org:8443" }, ["bad-hub.org"], "botnet"],
    [
      "malware",
      { url, c2_servers: [{ address: "bad-hub.org" }] },
      ["bad-page.org", "bad-hub.org"],
      "malware",
    ],
    [
      "phishing",
      { url, submission_url: "https://bad-hub.org/p" },
      ["bad-page.org", "bad-hub.org"],
      "phishing",
    ],
    ["remote_compromise", { url, compromise_type: "phishing_kit" }, ["bad-page.org"], "phishing"],
    [
      "threat_intelligence",
      { source_identifier: "bad-hub.org", threat_type: "botnet_c2" },
      ["bad-hub.org"],
      "botnet",
    ],
    ["sql_injection", { target_url: "https://good-shop.org/?id=1" }, [], "attack"],
    ["vuln_scanning", {}, [], "attack"],
    [
      "copyright",
      { infringing_url: url, original_url: "https://good-shop.org" },
      ["bad-page.org"],
      "copyright",
    ],
  ];
  for (const [type, fields, accused, kind] of reports) {
    it(`of the type ${type} accuses ${accused.join(" and ") || "no name"} of ${kind}`, async () => {
      const { domains, abuse } = await report({ type, ...fields });
      assert.deepEqual([names(domains), abuse.kind], [accused, kind]);
    });
  }

  it("shows staff the steps of a redirection, and accuses neither them nor the cloned site", async () => {
    const { domains, doubtful, imitated } = await report({
      type: "phishing",
      url,
      redirect_chain: ["https://short-cut.org/x"],
      target_brand: "Quill Bank",
      cloned_site: "https://www.quillbank.org/",
    });
    assert.deepEqual([names(domains), names(doubtful)], [["bad-page.org"], ["short-cut.org"]]);
    assert.deepEqual(imitated, ["Quill Bank", "quillbank.org"]);
  });
});
