import { spawnSync } from "node:child_process";
import { expect } from "chai";
import { Mails } from "../../src/store/entities.js";
import { docket } from "../support/command.js";
import { connectTo } from "../support/faults.js";
import { DATA, newDatabase } from "../support/postgres.js";
import { compose, DESK, phishing, Registry } from "../support/registry.js";

describe("the pipe from a mail server", () => {
  it("takes several recipients, however they are spelt, in an empty environment", async () => {
    const database = await newDatabase();
    const { config } = new Registry({ database, data: DATA });
    // The first stands before the path, as the one recipient of release 0.1.0 could.
    const to = ["--to", "Abuse+Tag@Registry.Example", "-", "abuse@пример.example"];
    const line = ["dist/cli/main.js", "ingest", ...to, "--config", config];
    const input = await compose(phishing());
    expect(spawnSync(process.execPath, line, { env: {}, input }).status).to.equal(0);
    const [mail] = await (await connectTo(database)).find(Mails);
    expect(mail.state).to.equal("handled");
    expect(mail.envelopeTo).to.deep.equal([
      "abuse+tag@registry.example",
      "abuse@xn--e1afmkfd.example",
    ]);
  });

  it("exits 75 on a bad flag, missing settings, or a missing variable", async () => {
    const { config } = new Registry({ database: "postgres://desk:${NO_SUCH}@127.0.0.1/desk" });
    for (const more of [["--unknown"], ["--config", "none"], ["--config", config]]) {
      expect((await docket(["ingest", "-", ...more])).code, more.join(" ")).to.equal(75);
    }
  });

  it("exits 75 on an error that nothing catches", async () => {
    const { config } = new Registry({ database: await newDatabase(), data: DATA });
    const fault =
      "data:text/javascript,process.stdin.on('newListener', () => setImmediate(() => x))";
    const line = ["--import", fault, "dist/cli/main.js", "ingest", "-", "--to", DESK, "-c", config];
    const { status, stderr } = spawnSync(process.execPath, line);
    expect(String(stderr)).to.include("ReferenceError");
    expect(status).to.equal(75);
  });
});
