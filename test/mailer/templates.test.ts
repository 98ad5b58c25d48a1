import { expect } from "chai";
import fc from "fast-check";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { usagesUnder } from "../../src/cases/staff/desk-commands.js";
import { loadPolicy, shippedPolicyNames } from "../../src/config/policies.js";
import { sampleNotices, sampleNoticesUnder } from "../../src/config/sample-notices.js";
import { defang } from "../../src/mailer/rendering/defang.js";
import { Templates } from "../../src/mailer/rendering/templates.js";
import { procedureOf } from "../../src/rules/procedures/procedures.js";
import { TestDesk } from "../support/desk.js";
import { newFolder } from "../support/postgres.js";
import { COMPLAINANT, phishing } from "../support/registry.js";

const OWN = {
  addresses: { complaints: "abuse@registry.example" },
  arbitrator: { email: "cases@arbitrator.example" },
};
const policies = Object.fromEntries(
  shippedPolicyNames().map((name) => [name, loadPolicy(name, OWN)]),
);

function folderWith(name, text) {
  const folder = newFolder();
  mkdirSync(join(folder, name, ".."), { recursive: true });
  writeFileSync(join(folder, name), text);
  return folder;
}

function inSource(pattern) {
  const files = readdirSync("src", { recursive: true }).filter((name) => name.endsWith(".ts"));
  const source = files.map((name) => readFileSync(join("src", name), "utf8")).join("\n");
  return [...source.matchAll(pattern)].map((match) => match[1]);
}

describe("the templates", () => {
  let templates;
  before(async () => (templates = await Templates.load()));

  for (const sample of sampleNotices()) {
    it(`word "${sample.template}" as its golden file does`, () => {
      const languages = sample.role === "staff" ? ["en", "ru"] : [null];
      const rendered = languages.map((language) =>
        templates.render({ ...sample, language }, policies[sample.policy]),
      );
      const text = rendered.map(({ subject, text }) => `Subject: ${subject}\n\n${text}`).join("\n");
      const golden = join("test/golden", `${sample.template}.txt`);
      if (process.env.UPDATE_GOLDEN) writeFileSync(golden, text);
      expect(text).to.equal(readFileSync(golden, "utf8"));
      expect(text).not.to.match(/undefined|null|\[object|Invalid|\(\)|\{\{/);
    });
  }

  it("leave no gap where a policy has no clause or setting for something", () => {
    for (const policy of Object.values(policies)) {
      for (const sample of sampleNoticesUnder(policy)) {
        const { text } = templates.render(sample, policy);
        expect(text, `${sample.template} under ${policy.name}`).not.to.match(
          /undefined|Invalid|\(\)|\w [.,](\s|$)/,
        );
      }
    }
  });

  it("each have a sample to preview", () => {
    expect(sampleNotices().map(({ template }) => template)).to.have.members(templates.names());
  });

  it("have every phrase in both languages, and one for each mistake, warning and command", () => {
    const english = templates.phrases.keys("en");
    expect(templates.phrases.keys("ru")).to.have.members(english);
    const coded = english.map((key) => key.replace(/^(flag|warning|mistake)\./, ""));
    expect([...coded, "custom"]).to.include.members(inSource(/code: "([\w-]+)"/g));
    expect(english).to.include.members([
      ...inSource(/new Mistake\("([\w-]+)"/g).map((code) => `mistake.${code}`),
      ...inSource(/decision\.warn\("([\w-]+)"/g).map((code) => `warning.${code}`),
      ...Object.values(policies).flatMap((policy) => [
        ...usagesUnder(policy).map((usage) => `command.${usage}`),
        ...Object.keys(policy.clocks).map((id) => `clock.${id}`),
        ...Object.keys(policy.kinds).map((kind) => `abuse.${kind}`),
        ...Object.keys(policy.kinds).map((kind) => `kind.${kind}`),
        ...Object.keys(policy.grounds).map((ground) => `ground.${ground}`),
        ...Object.keys(procedureOf(policy).notices).map((name) => `notice.${name}`),
      ]),
    ]);
  });

  it("can be overridden by the operator, one file at a time", async () => {
    const own = "{{#Subject}}Got it{{/Subject}}{{#P}}Our own words.{{/P}}";
    const desk = await TestDesk.open({ templates: folderWith("notices/acknowledged.en.hbs", own) });
    await desk.receive(phishing());
    expect(desk.last(COMPLAINANT).text).to.include("Our own words.").and.include("Ваша жалоба");
  });

  it("stop the desk at its start when an override is broken or misnamed", async () => {
    const failure = (name) =>
      TestDesk.open({ templates: folderWith(name, "{{#P}}") }).catch((error) => error.message);
    expect(await failure("notices/blocked.ru.hbs")).to.include("notices/blocked.ru.hbs failed");
    expect(await failure("notices/blokced.ru.hbs")).to.include("overrides nothing");
  });
});

describe("defanging", () => {
  it("quiets links, and leaves addresses, files and figures alone", () => {
    expect(
      defang("See https://a.example/x.php, www.пример.рус or 192.0.2.1; j.smith@b.example, 5.3.1"),
    ).to.equal(
      "See hxxps://a[.]example/x.php, www[.]пример[.]рус or 192[.]0[.]2[.]1; j.smith@b.example, 5.3.1",
    );
  });

  it("quiets a host in another link's path, query or user name", () => {
    expect(
      defang("https://a.example/pay_at/www.b.example/x.html?to=c.example&d@e.example"),
    ).to.equal("hxxps://a[.]example/pay_at/www[.]b[.]example/x.html?to=c[.]example&d@e[.]example");
    expect(defang("http://bank.example@thief.example see...f.example")).to.equal(
      "hxxp://bank[.]example@thief[.]example see...f[.]example",
    );
  });

  it("leaves no live scheme in any text", () => {
    const property = fc.property(fc.string(), fc.webUrl(), (before, url) => {
      expect(defang(before + url)).not.to.match(/https?:\/\//i);
    });
    fc.assert(property, { seed: 1 });
  });
});
