import { expect } from "chai";
import { readAddresses } from "../../src/registry/cells/addresses.js";

const [A, B] = ["a@one.example", "b@two.example"];

describe("a cell of addresses", () => {
  it("gives each of them, however they are parted and named", () => {
    const cells = [
      ...[",", ", ", ";", " ", " | ", " / ", " and ", " или "].map((by) => `${A}${by}${B}`),
      `{${A},${B}}`,
      `["${A}", "${B}"]`,
      `{"Jo <${A}>","${B}"}`,
      `Roe, Jo <${A}>, "Lee; Al" <${B}>`,
      `${A}, Lee <mailto:${B}>`,
      `"old@gone.example" <${A}>; old@gone.example <${B}>`,
      `${A} (office), Lee (${B})`,
      `mailto:${A}?subject=Hi; billing: ${B.toUpperCase()}.`,
      `${A}; NULL; ${B}; ${A};`,
    ];
    for (const cell of cells)
      expect(readAddresses(cell), cell).to.deep.equal({ addresses: [A, B], hasFault: false });
  });

  it("is empty, and no fault, where it says that there is none", () => {
    const cells =
      `|NULL|\\N|n/a|-|{}|нет|не указан|REDACTED FOR PRIVACY|redacted@privacy.example|Данные скрыты` +
      `|Please query the RDDS service, or the registrar|https://registrar.example/contact?d=1|j***@mail.example`;
    for (const cell of cells.split("|"))
      expect(readAddresses(cell), cell).to.deep.equal({ addresses: [], hasFault: false });
  });

  it("is never mended into what may be a stranger's address", () => {
    const cells = ["jo roe@mail.example", "jo,roe@mail.example", "jo@mail.co,uk", "jo@mail", "jo"];
    for (const cell of [
      ...cells,
      "jo@@mail.example",
      "jo(x)roe@mail.example",
      "jo:roe@mail.example",
    ])
      expect(readAddresses(cell), cell).to.deep.equal({ addresses: [], hasFault: true });
    expect(readAddresses(`jo@mail; ${B}`)).to.deep.equal({ addresses: [B], hasFault: true });
  });
});
