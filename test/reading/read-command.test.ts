import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect } from "chai";
import { read } from "../../src/cli/offline/read.js";
import { MailReader } from "../../src/reading/workers/mail-reader.js";
import { mail, PEOPLE, zones } from "./sample-mail.js";

describe("the read command", () => {
  let folder: string;
  let file: string;
  before(() => {
    folder = mkdtempSync(join(tmpdir(), "docket-read-"));
    file = join(folder, "complaint.eml");
    writeFileSync(file, mail("Phishing at bad-site[.]org\u001b[2J"));
  });
  after(() => rmSync(folder, { recursive: true }));

  async function run(files: string[], json: boolean) {
    const { log, error } = console;
    const lines: string[] = [];
    console.log = (line: string) => lines.push(line);
    console.error = () => undefined;
    try {
      await read(files, { json }, new MailReader({ zones, wordFiles: [], ...PEOPLE }));
      return { lines, exitCode: process.exitCode };
    } finally {
      Object.assign(console, { log, error });
      process.exitCode = undefined;
    }
  }

  it("goes on past a file that fails, and ends in failure", async () => {
    const missing = join(folder, "missing.eml");
    const { lines, exitCode } = await run([missing, file], true);
    const [first, second] = lines.map((line) => JSON.parse(line));
    expect(first).to.deep.equal({ file: missing, error: "Cannot read it: there is no such file." });
    expect(second).to.deep.include({
      file,
      kind: "human",
      domains: ["bad-site.org"],
      abuse: "phishing",
    });
    expect(exitCode).to.equal(1);
  });

  it("shows people the evidence, without the mail's control characters", async () => {
    const [shown] = (await run([file], false)).lines;
    expect(shown).to.match(/bad-site\.org: .*defanged/);
    expect(shown).not.to.include("\u001b");
  });
});
