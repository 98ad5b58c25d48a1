import { expect } from "chai";
import fc from "fast-check";
import { dmarcVerdict } from "../../src/cases/mail/authentication.js";

const OURS = ["mx.registry.example", "*.mail.provider.example", "mx.microsoft.com"];
const PASS = "dmarc=pass header.from=registry.example";

function verdict(headers, from = "duty@registry.example") {
  return dmarcVerdict({ authenticationResults: [headers].flat(), from, via: null }, OURS);
}

describe("the verdict of our mail server", () => {
  const verdicts = {
    pass: [
      `MX.Registry.Example 1; ${PASS}`,
      `"mx.registry.example" (our (own) server); spf=fail; ${PASS};`,
      `sas1-07.mail.provider.example; ${PASS}`,
      "mx.registry.example; dmarc/1 = pass (p=none) header . from = registry.example",
      'mx.registry.example; dmarc=pass reason="a; dmarc=fail" header.from="Duty@Registry.example"',
      'mx.registry.example; dmarc=pass header.from="on duty"@registry.example',
      "spf=pass (sender IP is 192.0.2.1) smtp.mailfrom=registry.example; " +
        "dmarc=pass action=none header.from=registry.example;compauth=pass reason=100",
    ],
    fail: [
      "mx.registry.example; dmarc=fail header.from=registry.example",
      `mx.registry.example; ${PASS}; dmarc=fail`,
      ["spf=fail smtp.mailfrom=x.example; dmarc=fail action=none", `mx.microsoft.com 1; ${PASS}`],
    ],
    none: [
      [],
      "mx.registry.example; none",
      "mx.registry.example; dkim=pass header.d=registry.example",
      "mx.registry.example; dmarc=temperror header.from=registry.example",
      "mx.microsoft.com 1; dkim=none header.d=none;dmarc=none action=none header.from=registry.example;",
      "mx.registry.example; dmarc=pass header.from=else.example",
      "mx.registry.example; dmarc=pass header.from=registry.example@else.example",
      `mx.registry.example; arc=pass (i=1 ${PASS})`,
      `mx.registry.example 2; ${PASS}`,
      `mail.provider.example.thief.example; ${PASS}`,
      ["mx.registry.example; none", `mx.registry.example; ${PASS}`],
      ["mx.else.example; none", `spf=pass; ${PASS}`],
    ],
  };
  for (const [expected, all] of Object.entries(verdicts)) {
    it(`is "${expected}" in each form of that`, () => {
      for (const headers of all) expect(verdict(headers), String(headers)).to.equal(expected);
    });
  }

  it("may name the organization's domain for a subdomain's mail, or a domain in its own script", () => {
    expect(verdict(`mx.registry.example; ${PASS}`, "duty@desk.registry.example")).to.equal("pass");
    expect(
      verdict(
        "mx.registry.example; dmarc=pass header.from=пример.рус",
        "duty@xn--e1afmkfd.xn--p1acf",
      ),
    ).to.equal("pass");
  });

  it("is never a pass for what a sender gets into a comment or a quoted string", () => {
    const words = fc
      .array(fc.constantFrom(";", " ", "(", ")", '"', "\\", PASS, "="))
      .map((all) => all.join(""));
    const property = fc.property(words, (text) => {
      const escaped = text.replace(/[\\"()]/g, "\\$&");
      expect(
        verdict(`mx.registry.example; spf=none (${escaped}) smtp.mailfrom="${escaped}"@x.example`),
      ).to.equal("none");
    });
    fc.assert(property, { seed: 8601 });
  });
});
