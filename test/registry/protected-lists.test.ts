import { expect } from "chai";
import fc from "fast-check";
import { gzipSync, zipSync } from "fflate";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { readProtectedList } from "../../src/registry/protected/protected-lists.js";
import { sharedSuffix } from "../../src/registry/protected/shared-suffix.js";
import { newFolder } from "../support/postgres.js";

const ZONES = ["org", "in", "co.in", "xn--p1acf"];

function read(content, folder = newFolder()) {
  writeFileSync(join(folder, "list"), content);
  return readProtectedList(join(folder, "list"), ZONES);
}

describe("a list of protected names", () => {
  const FORMS = [
    (hosts) => `# Ours\n${hosts.map((host) => `https://${host.toUpperCase()}/ # why`).join("\n")}`,
    (hosts) => hosts.map((host, n) => `${n + 1},${host}\r\n`).join(""),
    (hosts) => `\uFEFF"rank";"domain"\r${hosts.map((host, n) => `"${n}";"*.${host}."`).join("\r")}`,
    (hosts) => JSON.stringify({ type: "hostname", list: hosts.map((host) => `.${host}`) }),
  ];
  const PACKINGS = [
    (text) => text,
    (text) => Buffer.from(text, "utf16le"),
    (text) => gzipSync(Buffer.from(text)),
    (text) => zipSync({ "top.csv": Buffer.from(text) }),
  ];

  it("gives the same names in every form and packing", () => {
    const folder = newFolder();
    const name = fc
      .tuple(fc.stringMatching(/^[a-z]{3,9}$/), fc.constantFrom(...ZONES))
      .map((parts) => parts.join("."));
    const names = fc.uniqueArray(name, { minLength: 3, maxLength: 8 });
    const check = async (served, form, pack) => {
      const list = await read(
        pack(form([...served.map((each) => `www.${each}`), "other.example"])),
        folder,
      );
      expect([[...list.names.keys()], list.unread.count]).to.deep.equal([served, 0]);
    };
    return fc.assert(
      fc.asyncProperty(names, fc.constantFrom(...FORMS), fc.constantFrom(...PACKINGS), check),
      { seed: 16, numRuns: 60 },
    );
  });

  it("counts a line that is no name, and is refused where it holds none", async () => {
    const { names, unread } = await read("образец.рус\nsample,org\n");
    expect([names.size, unread]).to.deep.equal([1, { count: 1, first: '"sample,org" (entry 2)' }]);
    const refusal = (content) => read(content).catch(({ message }) => message);
    expect(await refusal('{"type": "regex", "list": []}')).to.include("of the type regex");
    expect(await refusal("<html>\n<p>Not found</p>")).to.include("is not a domain name");
  });
});

describe("a shared suffix", () => {
  it("protects the name that it is at or under, and no name that stands under it", () => {
    expect(sharedSuffix("duckdns.org", [])).to.equal("duckdns.org");
    expect(sharedSuffix("fedoraproject.org", ["https://a.app.os.fedoraproject.org/"])).to.equal(
      "app.os.fedoraproject.org",
    );
    expect(sharedSuffix("sample.ru.net", ["https://www.sample.ru.net/"])).to.equal(undefined);
  });
});
