import { expect } from "chai";
import iconv from "iconv-lite";
import { readDomainList } from "../../src/registry/list/domain-list.js";
import { TestDesk } from "../support/desk.js";
import {
  ascii,
  CAFE,
  DUTY,
  HEAD,
  HEADER,
  phishing,
  Registry,
  row,
  SHOP,
} from "../support/registry.js";

const ROW = `${SHOP},"ООО ""Лавка"", Самара",Owner@Holder.example,Регистратор,abuse@registrar.example,no`;
const PLAIN = `${HEADER}\n${ROW}\n`;

async function read(content) {
  const rows = [];
  const csv = new Registry().write("list.csv", content);
  for await (const each of readDomainList({ csv })) rows.push(each);
  return rows;
}

describe("the domain list", () => {
  const forms = {
    plain: PLAIN,
    "with a byte-order mark and CRLF": `\uFEFF${PLAIN.replaceAll("\n", "\r\n")}`,
    "in UTF-16 with tabs": iconv.encode(PLAIN.replace(/,(?! )/g, "\t"), "utf-16"),
    "with a stray zero byte": PLAIN.replace("\n", ",\0\n"),
    "in windows-1251 with semicolons": iconv.encode(PLAIN.replace(/,(?! )/g, ";"), "windows-1251"),
    "under a title, with empty rows": `Domains, 1 December\n\n${HEADER}\n,,,,,\n${ROW}\n\n`,
    "in Punycode, with a final dot": PLAIN.replace(SHOP, `${ascii(SHOP).toUpperCase()}.`),
    "with other header case and order": `Registrar E-mail,Registrar,DOMAIN,Note,Registrant Email,Registrant Name
      abuse@registrar.example,Регистратор, ${SHOP} ,x,owner@holder.example,"ООО ""Лавка"", Самара"`,
  };
  for (const [form, content] of Object.entries(forms)) {
    it(`is read ${form}`, async () => {
      const [first, ...others] = await read(content);
      expect(others).to.deep.equal([]);
      expect(first).to.include({
        name: ascii(SHOP),
        registrantName: 'ООО "Лавка", Самара',
        registrantEmail: "owner@holder.example",
        registrar: "Регистратор",
        registrarEmail: "abuse@registrar.example",
      });
    });
  }

  const faults = {
    'line 3: "лавка" is not a domain name': `${PLAIN}лавка,,,,,`,
    "line 3: it has more cells": `${PLAIN}${CAFE},A, B,a@b.example,R,c@d.example,no`,
    "line 1: no column registrar_email": "domain,registrant_email\n",
    "line 3: the text is UTF-8, but is damaged here": Buffer.concat([
      Buffer.from(PLAIN),
      Buffer.from([0xe9, 0x0a]),
    ]),
    "is in no known zone. Check the encoding": iconv.encode(PLAIN, "koi8-r"),
    "there is no header row": ROW,
  };
  for (const [message, content] of Object.entries(faults)) {
    it(`is refused with: ${message}`, async () => {
      expect(await read(content).catch((error) => error.message)).to.include(message);
    });
  }

  it("that has lost most of its rows causes no refusal, and an empty one is not taken", async () => {
    const desk = await TestDesk.open(
      {},
      Array.from({ length: 30 }, (_, n) => row(`образец-${n}.рус`)),
    );
    await desk.tick("2026-12-01T08:00+04:00");
    desk.registry.list([], "2040-02-01");
    await desk.tick("2026-12-01T08:10+04:00");
    expect(desk.last(DUTY).text).to.include("it lists no domains");
    desk.registry.list([row(CAFE)], "2040-03-01");
    await desk.receive(phishing("образец-7.рус"));
    await desk.tick("2026-12-09T09:00+04:00");
    expect((await desk.case("образец-7.рус")).outcome).to.equal(null);
  });

  it("stays in force when a new one is bad, and staff hear of that once", async () => {
    const desk = await TestDesk.open();
    await desk.tick("2026-12-01T08:00+04:00");
    desk.registry.list([row(CAFE), row(CAFE, "other@holder.example")], "2040-02-01");
    await desk.tick("2026-12-01T08:30+04:00");
    expect(desk.told).to.deep.equal([DUTY, HEAD]);
    expect(desk.last(DUTY).text).to.include(`line 3: ${CAFE} is also on line 2`);
    await desk.receive(phishing());
    expect(desk.sent).to.have.length(2);
    expect((await desk.case()).holder).not.to.equal(null);
  });
});
