import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { setTimeout as pause } from "node:timers/promises";
import { expect } from "chai";
import { WORKER_LIMITS } from "../../../src/reading/limits.js";
import type { Summarized } from "../../../src/reading/summary.js";
import { MailReader, Unreadable } from "../../../src/reading/workers/mail-reader.js";
import { file, mail, multipart, names, PEOPLE, summarized, zones } from "../sample-mail.js";
import { explodingPdf, pdfOf } from "../sample-pdf.js";

const SETTINGS = { zones, wordFiles: [], ...PEOPLE };
const reader = new MailReader(SETTINGS);

const filing = (pdf: Buffer) =>
  multipart([file("application/pdf", "notice.pdf", pdf)], { From: "clerk@forum.example" });
const failureOf = (call: Promise<unknown>) => call.then(String, (error: Error) => error);

async function outcomes(raws: Buffer[], by = reader): Promise<string[]> {
  const results = await by.summarizeAll(raws);
  return results.map((each) => (each instanceof Unreadable ? each.message : each.summary.text));
}

/** The live workers, as pairs of a process id and its parent's. */
function runningWorkers(): number[][] {
  return execFileSync("ps", ["-A", "-ww", "-o", "pid=,ppid=,args="], { encoding: "utf8" })
    .split("\n")
    .filter((line) => line.includes("reading/workers/worker.ts"))
    .map((line) => line.trim().split(/\s+/, 2).map(Number));
}

function workersOf(parent: number | undefined): number[] {
  return runningWorkers().flatMap(([pid, ppid]) => (ppid === parent ? [pid!] : []));
}

describe("the mail reader", () => {
  let folder: string;
  before(() => (folder = mkdtempSync(join(tmpdir(), "docket-workers-"))));
  after(() => rmSync(folder, { recursive: true }));

  it("answers in order, and fails only what is not mail", async () => {
    const texts = Array.from({ length: 60 }, (_, n) => `Mail ${n}`);
    const raws = [Buffer.from(""), ...texts.map((each) => mail(each)), Buffer.alloc(51 << 20)];
    expect(await outcomes(raws)).to.deep.equal([
      "This is not a mail: it is empty.",
      ...texts,
      "The mail is larger than 50 MB, which is the limit.",
    ]);
  });

  it("reads as this process would, and returns real Buffers", async () => {
    const raw = multipart([["text/plain", "bad-site.org"], file("image/png", "a.png", "png")]);
    expect(await reader.summarizeAll([raw])).to.deep.equal([await summarized(raw)]);
    expect(Buffer.isBuffer((await reader.readWhole(raw)).attachments[0]?.content)).to.equal(true);
  });

  it("opens PDFs, and gives null for a damaged one", async () => {
    const content = await pdfOf(["One", "Two"]);
    expect(await reader.readPdf(content, 1, 2)).to.deep.equal({ count: 2, texts: ["On"] });
    expect(await reader.readPdf(Buffer.from("%PDF-1.4 torn"), 1, 2)).to.equal(null);
    const files = [{ filename: "a.pdf", contentType: "application/pdf", content }];
    expect((await reader.readPapers(files))[0]).to.include({ pages: 2, firstPage: "One" });
  });

  it("uses each desk's own words", async () => {
    const path = join(folder, "words.yaml");
    writeFileSync(path, "kinds: { fake-charity: { names: ['sham appeal*, bogus fund'] } }");
    const raw = mail("bad-site.org runs a bogus fund");
    const own = new MailReader({ ...SETTINGS, wordFiles: [path] });
    expect((await own.readWhole(raw)).abuse.kind).to.equal("fake-charity");
    expect((await reader.readWhole(raw)).abuse.kind).not.to.equal("fake-charity");
  });

  it("blames no mail for a fault of the desk's", async () => {
    const path = join(folder, "broken.yaml");
    writeFileSync(path, "kinds: [");
    const broken = new MailReader({ ...SETTINGS, wordFiles: [path] });
    const failure = await failureOf(broken.summarizeAll([mail("A")]));
    expect(failure).to.be.an("error").and.not.instanceOf(Unreadable);
  });

  it("leaves a document that explodes unread, and reads the body and the other documents", async () => {
    const raw = multipart([
      ["text/plain", "The other phishing sites are in the attached list: bad-site[.]org"],
      file("application/pdf", "bomb.pdf", await explodingPdf(600)),
      file("application/pdf", "list.pdf", await pdfOf(["hxxp://worse-site[.]org/login"])),
    ]);
    const { domains, unread, scan } = await reader.read(raw);
    expect(names(domains)).to.deep.equal(["bad-site.org", "worse-site.org"]);
    expect(unread).to.deep.equal([{ filename: "bomb.pdf", reason: "limit" }]);
    expect(scan.opaque).to.equal(true);
  });

  it("leaves a filing that takes too long unread, and reads the rest of its chunk", async () => {
    const hasty = new MailReader(SETTINGS, { ...WORKER_LIMITS, seconds: 1 });
    const raws = [mail("Before"), filing(await explodingPdf(20, "q Q ")), mail("After")];
    const summaries = (await hasty.summarizeAll(raws)).map((each) => (each as Summarized).summary);
    expect(summaries.map(({ text }) => text)).to.deep.equal(["Before", "", "After"]);
    expect(summaries[1]?.unread).to.deep.equal([{ filename: "notice.pdf", reason: "limit" }]);
  });

  it("fails a mail that is past the limit by itself, and names the limit", async () => {
    const cramped = new MailReader(SETTINGS, { ...WORKER_LIMITS, megabytes: 20 });
    expect(
      await outcomes([mail("Phishing at bad-site.org. ".repeat(20_000))], cramped),
    ).to.deep.equal(["Reading it takes more than 20 MB of memory, which is the limit."]);
  });

  it("blames no mail when its worker is signalled or killed from outside", async () => {
    for (const signal of ["SIGINT", "SIGTERM", "SIGKILL"]) {
      await outcomes([mail("Warm")]);
      const pids = workersOf(process.pid);
      const reading = outcomes([mail("In hand")]);
      pids.forEach((pid) => process.kill(pid, signal));
      expect(await reading).to.deep.equal(["In hand"]);
    }
  });

  function desk(script: string) {
    const module = new URL("../../../src/reading/workers/mail-reader.ts", import.meta.url);
    const source = `import fs from "node:fs"; import { MailReader } from "${module}";
      const reader = new MailReader(${JSON.stringify(SETTINGS)});
      await reader.readWhole(Buffer.from("Subject: a\\n\\nb"));
      ${script}`;
    const flags = ["--import", "tsx", "--input-type=module", "-e", source];
    return spawn(process.execPath, flags, { stdio: ["ignore", "pipe", "inherit"] });
  }

  it("lets its process end when idle, and prints nothing", async () => {
    const child = desk("");
    const [output, [code]] = await Promise.all([text(child.stdout), once(child, "exit")]);
    expect([output, code]).to.deep.equal(["", 0]);
  });

  it("leaves no busy worker behind when its process is killed", async () => {
    const path = join(folder, "slow.pdf");
    writeFileSync(path, await explodingPdf(60, "q Q "));
    const child = desk(`reader.readPdf(fs.readFileSync(${JSON.stringify(path)}), 1, 1);
      setTimeout(() => console.log("busy"), 500);`);
    await once(child.stdout, "data");
    const pids = workersOf(child.pid);
    expect(pids).to.have.length(1);
    child.kill("SIGKILL");
    while (runningWorkers().some(([pid]) => pid === pids[0])) await pause(50);
  });
});
