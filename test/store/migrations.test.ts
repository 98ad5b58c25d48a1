import { expect } from "chai";
import { readdirSync } from "node:fs";
import { connectTo } from "../support/faults.js";
import { newDatabase } from "../support/postgres.js";

describe("a new database", () => {
  it("has had every migration that there is a file for", async () => {
    const db = await connectTo(await newDatabase());
    const applied = await db.query("SELECT name FROM migrations");
    expect(applied).to.have.length(readdirSync("src/store/migrations").length);
  });
});
