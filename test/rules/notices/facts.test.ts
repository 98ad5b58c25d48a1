import { expect } from "chai";
import { readdirSync, readFileSync } from "node:fs";
import ts from "typescript";
import { parse } from "yaml";

const FOLDER = "src/rules/notices";

function templatesIn(folder) {
  return [...new Set(readdirSync(folder).map((name) => name.split(".")[0]))];
}

describe("the types of notices", () => {
  let program, checker;
  before(() => {
    const options = { module: ts.ModuleKind.NodeNext, lib: ["lib.es5.d.ts"], types: [] };
    program = ts.createProgram([`${FOLDER}/notice.ts`], options);
    checker = program.getTypeChecker();
  });

  function typeIn(file, name) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(`${FOLDER}/${file}`));
    return checker.getDeclaredTypeOfSymbol(checker.tryGetMemberInModuleExports(name, module));
  }
  const keysOf = (type) => type.getProperties().map(({ name }) => name);

  it("name every template for outsiders, and no other", () => {
    const typed = keysOf(typeIn("outsider-facts.ts", "OutsiderFacts"));
    expect(typed).to.have.members(templatesIn("templates/notices"));
  });

  it("name every template for staff, and no other", () => {
    const typed = keysOf(typeIn("staff-facts.ts", "StaffFacts"));
    expect(typed).to.have.members(templatesIn("templates/staff"));
  });

  it("name every kind of news that has a headline and a text, and no other", () => {
    const kinds = checker.getTypeOfSymbol(typeIn("news.ts", "News").getProperty("news"));
    const typed = kinds.types.map(({ value }) => value);
    const files = readdirSync("templates/phrases").filter((name) => name.endsWith(".en.yaml"));
    const phrases = files.map((name) => parse(readFileSync(`templates/phrases/${name}`, "utf8")));
    for (const group of ["headline", "news"])
      expect(typed).to.have.members(phrases.flatMap((each) => Object.keys(each[group] ?? {})));
  });
});
