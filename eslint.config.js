import js from "@eslint/js";
import { createTypeScriptImportResolver } from "eslint-import-resolver-typescript";
import { importX } from "eslint-plugin-import-x";
import { defineConfig } from "eslint/config";
import tseslint from "typescript-eslint";

const PARTS = [
  "rules",
  "reading",
  "placing",
  "store",
  "registry",
  "cases",
  "views",
  "intake",
  "mailer",
  "oauth",
  "records",
  "reports",
];
const FOLDERS = [...PARTS, "config", "rehearsal", "jobs", "web", "cli"];
const INPUT_OUTPUT = "^node:(fs|net|http|https|dns|child_process)";
const DEEPEST = 4;

/** What each folder may import; docs/architecture.md gives the reasons. */
const LAYERS = [
  { folder: "rules", pure: true },
  { folder: "reading", pure: true, typesOf: ["rules"] },
  { folder: "reading", only: "workers/**", typesOf: ["rules"] },
  { folder: "placing", pure: true, uses: ["rules"], typesOf: ["reading", "store"] },
  { folder: "store", typesOf: ["rules"] },
  { folder: "registry", uses: ["store"], typesOf: ["rules"] },
  { folder: "cases", uses: ["rules", "reading", "placing", "store", "registry"] },
  { folder: "views", uses: ["rules", "reading", "store", "cases"] },
  { folder: "intake", uses: ["store"], typesOf: ["oauth"] },
  { folder: "mailer", uses: ["store"], typesOf: ["rules", "oauth"] },
  { folder: "oauth", uses: ["store"] },
  { folder: "records", uses: ["rules", "reading", "store", "cases", "views"] },
  { folder: "reports", uses: ["rules", "store"] },
  { folder: "config", uses: ["rules", "reading"], typesOf: PARTS },
  { folder: "rehearsal", uses: ["rules", "reading", "store", "cases"], typesOf: ["wiring"] },
  { folder: "jobs", uses: ["store"] },
  // These run the desk, of which the web server is one role.
  { folder: "jobs", only: "{roles,desk-jobs,heap}.ts", uses: [...PARTS, "wiring", "web"] },
  { folder: "web", uses: [...PARTS, "config", "wiring", "rehearsal"] },
  { folder: "cli", uses: [...PARTS, "config", "wiring", "rehearsal", "jobs"] },
];

/** One block for each depth, since "../records/" is cli's own folder when seen from cli/desk. */
function layer({ folder, only = "**", ...allowed }) {
  return Array.from({ length: DEEPEST }, (_, depth) => {
    const patterns = refusedImports(folder, `(\\.\\./){${depth + 1}}`, allowed);
    return {
      files: [[`src/${folder}/${only}`, `src/${folder}/${"*/".repeat(depth)}*.ts`]],
      rules: { "@typescript-eslint/no-restricted-imports": ["error", { patterns }] },
    };
  });
}

function refusedImports(folder, toSrc, { uses = [], typesOf = [], pure = false }) {
  const patterns = [...FOLDERS, "wiring"]
    .filter((other) => other !== folder && !uses.includes(other))
    .map((other) => ({
      // Anyone may share the rules' time zones and their form of an address, and know the desk's codes.
      regex: `^${toSrc}(?!(rules/time/zone|rules/parties/address|reading/codes)\\.js$)${other}(/|\\.js$)`,
      allowTypeImports: typesOf.includes(other),
      message: `src/${folder} may not use src/${other}.`,
    }));
  if (pure) patterns.push({ regex: INPUT_OUTPUT, message: `src/${folder} does no I/O.` });
  return patterns;
}

const DATABASE_IMPORTS = {
  regex: "^(typeorm|pg)(/|$)|/store/(entities|writes)\\.js$",
  message: "Only src/store knows the tables. Row types are in store/rows.js.",
};

const QUERIES = [
  "MemberExpression[object.name='db'][property.name!='transaction']",
  "MemberExpression[object.property.name='db'][property.name!='transaction']",
].map((selector) => ({ selector, message: "A query belongs in src/store/queries." }));

const WALL_CLOCK = [
  "NewExpression[callee.name='Date'][arguments.length=0]",
  "MemberExpression[object.name=/^Date(Time)?$/][property.name='now']",
].map((selector) => ({ selector, message: "Time is an argument here." }));

export default defineConfig(
  { ignores: ["dist", "data", "sample-desk"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ["src/**/*.ts"],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { "import-x": importX },
    settings: {
      "import-x/extensions": [".ts"],
      "import-x/resolver-next": [createTypeScriptImportResolver()],
    },
    rules: {
      "import-x/no-cycle": ["error", { ignoreExternal: true }],
      // `import { type A }` still loads the file, but no-cycle would pass it over.
      "@typescript-eslint/no-import-type-side-effects": "error",
    },
  },
  ...LAYERS.flatMap(layer),
  {
    files: ["src/**/*.ts"],
    ignores: ["src/store/**"],
    rules: {
      "no-restricted-imports": ["error", { patterns: [DATABASE_IMPORTS] }],
      "no-restricted-syntax": ["error", ...QUERIES],
    },
  },
  {
    files: ["src/{rules,reading,placing,cases}/**/*.ts"],
    rules: { "no-restricted-syntax": ["error", ...QUERIES, ...WALL_CLOCK] },
  },
);
