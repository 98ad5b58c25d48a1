import { readdirSync, readFileSync } from "node:fs";
import { expect } from "chai";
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
    const { headline, news } = parse(readFileSync("templates/phrases/staff.en.yaml", "utf8"));
    expect(typed).to.have.members(Object.keys(headline));
    expect(typed).to.have.members(Object.keys(news));
  });
});
