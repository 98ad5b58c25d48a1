import { expect } from "chai";
import { burstOf } from "../../src/registry/burst.js";
import { hasSharedAddress } from "../../src/registry/privacy.js";

describe("related names", () => {
  const at = (seconds) => ({
    name: `n${seconds}`,
    created: new Date(1e12 + seconds * 1000).toISOString(),
  });
  const around = (before, after) => ({
    before: before.map((n) => at(-n)),
    after: [0, ...after].map(at),
  });

  it("are a run with gaps of ten minutes at most, of three names or more", () => {
    expect(burstOf("n0", around([600, 1201], [30, 700]), 9).names).to.deep.equal(["n-600", "n30"]);
    expect(burstOf("n0", around([601], [30]), 9).names).to.deep.equal([]);
  });

  it("need shorter gaps at a registrar whose trade never pauses", () => {
    const busy = around([5, 200, 400, 600], [8, 300, 500]);
    expect(burstOf("n0", busy, 4)).to.deep.equal({ names: ["n-5", "n8"], more: false });
  });

  it("are not found by an address that a privacy service or the registrar gives to many", () => {
    const isShared = (registrantName, registrantEmail) =>
      hasSharedAddress(
        { registrantName, registrantEmail, registrarEmail: "abuse@registrar.example" },
        ["@agent.example"],
      );
    expect(isShared("Sample Privacy Inc", "all@shield.example")).to.equal(true);
    expect(isShared("", "owner@whois-guard.example")).to.equal(true);
    expect(isShared("Anna Sample", "domains@registrar.example")).to.equal(true);
    expect(isShared("Anna Sample", "anna@agent.example")).to.equal(true);
    expect(isShared("Private Person", "anna@post.example")).to.equal(false);
    expect(isShared("REDACTED FOR PRIVACY", "anna@post.example")).to.equal(false);
  });
});
