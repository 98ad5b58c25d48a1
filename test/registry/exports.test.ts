import { expect } from "chai";
import { stringify } from "csv-stringify/sync";
import fc from "fast-check";
import iconv from "iconv-lite";
import { gzipSync } from "node:zlib";
import { readList, workbook, zip } from "../support/list.js";
import { ascii, CAFE, HEADER, NEWS, REGISTRAR, row, SHOP } from "../support/registry.js";

const NAME = 'ООО "Лавка", Самара';
const [OWNER, EDITOR] = ["owner@holder.example", "editor@news.example"];
const KEYS = `${HEADER},created,nameservers`.split(",");
const SERVERS = ["ns1.host.example", "ns2.host.example"];
const ROWS = [
  [SHOP, NAME, OWNER, "Регистратор", REGISTRAR, "no", "2020-01-31", SERVERS.join(" ")],
  [NEWS, "", EDITOR, "Регистратор", REGISTRAR, "yes", "", ""],
];
const registrar = { registrar: "Регистратор", registrarEmail: REGISTRAR };
const READ = [
  {
    ...{ name: ascii(SHOP), registrantName: NAME, registrantEmail: OWNER, ...registrar },
    ...{ media: false, created: "2020-01-31T00:00:00.000Z", nameservers: SERVERS },
  },
  { name: ascii(NEWS), registrantName: "", registrantEmail: EDITOR, ...registrar, media: true },
];

const csv = (rows, options = {}) => stringify(rows, options);
const PLAIN = csv([KEYS, ...ROWS]);
const headed = (headings) => csv([headings.split("|"), ...ROWS]);
const swapped = (words) => ROWS.map((cells) => cells.map((cell) => words[cell] ?? cell));
const using = (words, options = {}) => csv([KEYS, ...swapped(words)], options);
const joined = (rows, by) => rows.map((cells) => `${cells.join(by)}\n`).join("");
const framed = (rows) => rows.map((cells) => `| ${cells.join(" | ")} |\n`).join("");
const quoted = (cell) => (cell ? `"${cell.replaceAll('"', '\\"')}"` : "\\N");
const sheet = (created) => [KEYS, ...swapped({ no: false, yes: true, "2020-01-31": created })];

describe("an export of the same two domains", () => {
  const forms = {
    "as the manual has it": PLAIN,
    "with a byte-order mark and CRLF": `\uFEFF${PLAIN.replaceAll("\n", "\r\n")}`,
    "with no last line break": PLAIN.trimEnd(),
    "in UTF-16 with tabs": iconv.encode(using({}, { delimiter: "\t" }), "utf-16"),
    "in windows-1251 with semicolons": iconv.encode(using({}, { delimiter: ";" }), "windows-1251"),
    "with a stray zero byte": PLAIN.replace("\n", ",\0\n"),
    "under Excel's sep line": `sep=^\n${using({}, { delimiter: "^" })}`,
    "under a title with an open quote": `"Domains, 1 December\nDomain name\n\n${PLAIN}`,
    "with empty rows, a comment and a second header": `${PLAIN},,,\n\n# ${row(CAFE)}\n${KEYS}\n`,
    "with a total row": `${PLAIN}Итого:,2,,,,,,\nExported on 01.12.2026 by Ivan\n`,
    "with spaces after its commas": using({}, { delimiter: ", ", quoted: true }),
    "without the empty cells that end a row": PLAIN.replace("yes,,", "yes"),
    "in Punycode, with a final dot": using({ [SHOP]: `${ascii(SHOP).toUpperCase()}.` }),
    "with cells marked as text": using({ [SHOP]: `="${SHOP}"`, [OWNER]: `'${OWNER}` }),
    "with name servers on several lines": using({ [SERVERS.join(" ")]: SERVERS.join("\r\n") }),
    "with WHOIS headings": headed(
      "Domain Name|Registrant Organization|Registrant Email|Sponsoring Registrar|" +
        "Registrar Abuse Contact Email|Is Media|Creation Date|Name Server",
    ),
    "with a database's headings": headed(
      "name|owner_name|owner_email|registrar_name|abuse_email|is_media|crdate|nserver",
    ),
    "with headings in camel case": headed(
      "ldhName|holderName|holderEmailAddress|registrarName|registrarAbuseEmail|mediaOutlet|createdAt (UTC)|nameServers",
    ),
    "with Russian headings": headed(
      "Домен|Администратор|E-mail администратора|Регистратор|E-mail регистратора|СМИ|Дата регистрации|DNS-серверы",
    ),
    "with longer Russian headings": headed(
      "Доменное имя|ФИО владельца|Адрес электронной\nпочты|Наименование регистратора|" +
        "Эл. почта для жалоб|Признак СМИ (да/нет)|Дата создания|Серверы имён",
    ),
    "with a column for each name server, in another order": csv([
      ["NS 2", "Admin Email", ...KEYS.slice(0, -1), "ns1"],
      [SERVERS[1], "admin@other.example", ...ROWS[0].slice(0, -1), SERVERS[0]],
      ["", "", ...ROWS[1]],
    ]),
    "with a redacted name beside the organization": csv([
      ["Registrant Name", ...KEYS.with(1, "Registrant Organization")],
      ...ROWS.map((cells) => ["REDACTED FOR PRIVACY", ...cells]),
    ]),
    "with да, нет and dotted dates": using({ no: "Нет", yes: "ДА", "2020-01-31": "31.01.2020" }),
    "with mailto: and display names": using({
      [OWNER]: `mailto:${OWNER}`,
      [EDITOR]: `Roe, Jo <${EDITOR}>`,
    }),
    "from COPY in text": `${joined([KEYS, ...swapped({ no: "f", yes: "t", "": "\\N", [SERVERS.join(" ")]: SERVERS.join("\\n") })], "\t")}\\.\n`,
    "from COPY in CSV, with arrays": using({
      [OWNER]: `{${OWNER},NULL}`,
      [SERVERS.join(" ")]: `{${SERVERS}}`,
      "2020-01-31": "2020-01-31 03:00:00+03",
    }),
    "from psql, aligned": ` ${joined([KEYS], " | ")}-----+-----\n${joined(ROWS, " | ")}(2 rows)\n`,
    "from psql, with an empty first column": ` note | ${joined([KEYS], " | ")}--+--\n${joined(
      ROWS.map((cells) => [" ", ...cells]),
      " | ",
    )}`,
    "from psql, unaligned": `${joined([KEYS, ...ROWS], "|")}(2 строки)\n`,
    "from mysql, in a frame": `+---+\n${framed([KEYS])}+---+\n${framed(swapped({ "": "NULL" }))}+---+\n2 rows in set (0.01 sec)\n`,
    "from MySQL's INTO OUTFILE": joined(
      [KEYS, ...swapped({ no: "0", yes: "1" }).map((cells) => cells.map(quoted))],
      ",",
    ),
    "in gzip": gzipSync(iconv.encode(PLAIN, "windows-1251")),
    "in a zip": zip({ "export/": "", "export/list.csv": PLAIN, "__MACOSX/._list.csv": "x" }),
    "in a workbook": workbook({ Domains: sheet(43861) }),
    "in a workbook that counts from 1904": workbook({ A: sheet(42399) }, { from1904: true }),
    "in a workbook with inline text and a title": workbook(
      { Domains: [["Domains"], [], ...sheet("2020-01-31")] },
      { inline: true },
    ),
    "in a workbook with a cover, two sheets and a hidden one": workbook(
      { Cover: [["Report"]], A: [KEYS, ROWS[0]], Old: [KEYS, [CAFE]], B: [KEYS, ROWS[1]] },
      { hidden: ["Old"] },
    ),
  };
  for (const [form, content] of Object.entries(forms)) {
    it(`is read ${form}`, async () => {
      expect(await readList(content)).to.deep.equal({ rows: READ, warnings: [] });
    });
  }

  it("is read by the headings or the numbers that the operator gives", async () => {
    const named = { domain: ["Zone entry"], registrant_email: ["Kontakt"], media: [6] };
    const odd = headed("zone_entry|holder|Kontakt|registrar|abuse|Flag 7|created|ns");
    expect((await readList(odd, { columns: named })).rows).to.deep.equal(READ);
    const numbered = Object.fromEntries(KEYS.map((key, at) => [key, [at + 1]]));
    expect((await readList(csv(ROWS), { columns: numbered })).rows).to.deep.equal(READ);
  });
});

describe("a broken export", () => {
  const GOOD = `${HEADER}\n${row(SHOP)}\n`;
  const open = `${CAFE},"Open,a@b.example,R,c@d.example,no\n`;
  const faults = {
    "line 3: a quote opens here and is never closed": `${GOOD}${open}${row(NEWS)}\n`,
    "line 3: a quote opens here and runs on": `${GOOD}${open}${NEWS},ООО "Б",e@f.example,R,,no\n`,
    "line 3: the row has no end": `${GOOD}${open}${`${row(NEWS)}\n`.repeat(15_000)}`,
    "line 3: it has more cells": `${GOOD}${CAFE},A, B,a@b.example,R,c@d.example,no`,
    "line 3: the file ends in the middle": `${GOOD}${CAFE},A,owner@holder.ex`,
    'line 1: no column registrar_email. These headings are not known: "Sponsor"':
      "domain,registrant_email,Sponsor\n",
    "line 1: two columns are named registrant_email": `${HEADER},Registrant Email\n`,
    "is in no known zone. Check the encoding": iconv.encode(GOOD, "koi8-r"),
    "there is no header row": row(SHOP),
    "its gzip is damaged or cut off": gzipSync(PLAIN).subarray(0, -20),
    "its zip is damaged or cut off": workbook({ A: sheet(1) }).subarray(0, -30),
    "nor a zip of one file": zip({ "a.csv": PLAIN, "b.csv": PLAIN }),
    "old or password-protected Excel": Buffer.from("d0cf11e0a1b11ae1", "hex"),
    "packed in a way that is not read": gzipSync(gzipSync(PLAIN)),
  };
  for (const [message, content] of Object.entries(faults)) {
    it(`is refused with: ${message}`, async () => {
      expect(await readList(content).catch((error) => error.message)).to.include(message);
    });
  }

  it("never gives a domain another row's or party's address, wherever quotes stray", async () => {
    const quote = fc.tuple(fc.nat(3), fc.nat(5), fc.boolean());
    const order = fc.shuffledSubarray([0, 1, 2, 3, 4, 5], { minLength: 6 });
    const property = fc.asyncProperty(
      fc.array(quote, { maxLength: 4 }),
      order,
      async (quotes, order) => {
        const rows = [0, 1, 2, 3].map((n) => row(`d${n}.org`, `o@d${n}.example`).split(","));
        for (const [n, at, opens] of quotes)
          rows[n][at] = opens ? `"${rows[n][at]}` : `${rows[n][at]}"`;
        const table = [HEADER.split(","), ...rows].map((cells) => order.map((at) => cells[at]));
        const read = await readList(joined(table, ",")).catch(() => ({ rows: [] }));
        for (const { name, registrantEmail } of read.rows)
          expect(registrantEmail).to.be.oneOf([null, `o@${name.replace("org", "example")}`]);
      },
    );
    await fc.assert(property, { seed: 16, numRuns: Number(process.env.QUOTE_RUNS ?? 100) });
  });
});
