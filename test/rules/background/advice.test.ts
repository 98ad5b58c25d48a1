import { expect } from "chai";
import { domainToASCII } from "node:url";
import { ageAt } from "../../../src/rules/background/background.js";
import { hintFor } from "../../../src/rules/background/hint.js";
import { counterfeited, resembled, wellKnown } from "../../../src/rules/background/look-alike.js";

const NOW = "2026-12-01T05:00:00.000Z";

describe("a look-alike name", () => {
  const alike = [
    ["examp1ebank-login.org", "Example Bank"],
    ["rnoonpay.org", "moonpay.example"],
    ["ехаmрlе.org", "example.com"],
    ["exanple.org", "example.com"],
    ["obrazets-vhod.org", "Образец"],
    ["0бразец.рус", "образец.рф"],
    ["qrs-kyc.in", "QRS"],
  ];
  for (const [name, brand] of alike)
    it(`${name} looks like ${brand}`, () =>
      expect(resembled(domainToASCII(name), [brand])).to.equal(brand));

  it("is none that shares only a common word or a few letters, and not the genuine site itself", () => {
    const unlike = [
      ["food-bank.org", "Example Bank"],
      ["marqrsons.in", "QRS"],
      ["example.org", "example.org"],
      ["bank.org", "The Bank"],
      ["pineapple.org", "apple.com"],
      ["finance.org", "Binance"],
    ];
    for (const [name, brand] of unlike) expect(resembled(name, [brand]), name).to.equal(null);
  });

  it("is found with no brand named only where it disguises a well-known site's letters", () => {
    const known = wellKnown(["example.com"]);
    expect(counterfeited("my-examp1e.org", known)).to.equal("example.com");
    expect(counterfeited("my-example.org", known)).to.equal(null);
  });
});

describe("the hint", () => {
  const hint = (created, { abuse = "phishing", links = [], ...signs } = {}) =>
    hintFor(
      { holder: { created }, receivedAt: NOW, abuse, links },
      { holdersMeasures: 0, burst: 0, ...signs },
    );

  it("is unknown where the signs disagree, or there are none", () => {
    expect(hint("2009-05-14", { resembles: true })).to.deep.equal({
      verdict: "unknown",
      reasons: ["look-alike", "old"],
    });
    expect(hint("2026-01-14")).to.deep.equal({ verdict: "unknown", reasons: [] });
    expect(hint(undefined)).to.deep.equal({ verdict: "unknown", reasons: ["no-date"] });
  });

  it("calls an old site compromised only for abuse that an intruder commits, and never a shared one", () => {
    expect(hint("2009-05-14", { abuse: "malware" }).verdict).to.equal("compromised");
    expect(hint("2009-05-14", { abuse: "copyright" }).verdict).to.equal("unknown");
    expect(hint("2009-05-14", { shared: true }).verdict).to.equal("unknown");
    expect(hint(undefined, { links: ["https://a.example/wp-includes/x/"] }).verdict).to.equal(
      "compromised",
    );
  });

  it("counts an age in hours only where the list gives the time of day", () => {
    expect(ageAt("2026-11-30T00:00:00.000Z", NOW)).to.deep.equal({ count: 1, unit: "days" });
    expect(ageAt("2026-11-30T01:00:00.000Z", NOW)).to.deep.equal({ count: 28, unit: "hours" });
  });
});
