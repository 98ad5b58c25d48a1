import { expect } from "chai";
import { Directory } from "../../src/registry/directory.js";
import { plainAddress } from "../../src/rules/parties/address.js";
import { startHttp } from "../support/servers.js";

describe("an RDAP server", () => {
  it("is still asked about other names after it calls one malformed", async () => {
    const rdap = await startHttp(({ url }) =>
      url.includes("odd") ? { status: 400, json: {} } : { json: { objectClassName: "domain" } },
    );
    const sources = [{ name: "rdap", url: `${rdap.url}/domain/{domain}` }];
    const settings = { sources, timeoutSeconds: 60, readAddress: plainAddress };
    const directory = new Directory(settings, () => undefined);
    const isPartial = async (name) => (await directory.lookUp(null, [name]))(name).partial;
    expect(await isPartial("odd.example")).to.equal(true);
    expect(await isPartial("odd.example")).to.equal(true);
    expect(await isPartial("shop.example")).to.equal(false);
    expect(rdap.requests).to.have.length(2);
  });
});
