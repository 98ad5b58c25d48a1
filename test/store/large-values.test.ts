import { randomBytes } from "node:crypto";
import { expect } from "chai";
import { loadEnclosures, storeEnclosures } from "../../src/store/queries/enclosures.js";
import { rawOf, storeMail } from "../../src/store/queries/mails.js";
import { TestDesk } from "../support/desk.js";

describe("a value that is stored in pieces", () => {
  it("comes back byte for byte, is stored once, and leaves nothing behind", async () => {
    const { db } = await TestDesk.open();
    const content = randomBytes((5 << 20) + 1);
    const arrival = { raw: content, receivedAt: new Date(), source: "test", address: null };
    const [id, ...others] = await storeMail(db, [arrival, arrival]);
    expect([others, (await rawOf(db, id!)).equals(content)]).to.deep.equal([[], true]);
    const links = await storeEnclosures(db, [{ filename: "a", contentType: "a/b", content }]);
    expect((await loadEnclosures(db, links))[0]?.content.equals(content)).to.equal(true);
    expect(await db.query("SELECT FROM pg_largeobject_metadata")).to.deep.equal([]);
  });
});
