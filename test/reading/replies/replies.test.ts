import { expect } from "chai";
import fc from "fast-check";
import { readBody, SEEDED } from "../sample-mail.js";

const ANSWER = { Subject: "Re: Notice", "In-Reply-To": "<n1@registry.example>" };
const DESK = "Desk <abuse@registry.example>";

const TEXT_QUOTES: Record<string, string> = {
  Gmail: `On Mon, Jan 5, 2026 at 9:00 AM Desk <\nabuse@registry.example> wrote:\n\n> #cancel`,
  "Gmail in Russian": `пн, 5 янв. 2026 г. в 09:00, ${DESK}:\n\n> #cancel`,
  "Gmail in Japanese": `2026年1月5日(月) 9:00 ${DESK}:\n\n> #cancel`,
  "Apple Mail": `> On 5 Jan 2026, at 09:00, ${DESK} wrote:\n>\n> #cancel`,
  Thunderbird: "05.01.2026 09:00, Desk пишет:\n> #cancel",
  Outlook: `________________________________\nFrom: ${DESK}\nSent: 5 January 2026\nSubject: Notice\n\n#cancel`,
  "Outlook in French": `De : ${DESK}\nEnvoyé : lundi 5 janvier 2026\nÀ : Rita\n\n#cancel`,
  "Outlook in Estonian": `${"_".repeat(32)}\nSaatja: ${DESK}\nSaadetud: 5. jaanuar 2026 9:00\nAdressaat: Rita\nTeema: Notice\n\n#cancel`,
  "an old Outlook": `-----Original Message-----\nFrom: Desk\n\n#cancel`,
  "Mail.ru": `Понедельник, 5 января 2026, 9:00 +03:00 от ${DESK}:\n\n#cancel`,
  "The Bat!": "Здравствуйте, Desk.\n\nВы писали 5 января 2026 г., 9:00:00:\n\n> #cancel",
  Zoho: `---- On Mon, 05 Jan 2026 09:00:00 +0300 ${DESK} wrote ---\n\n#cancel`,
  "Lotus Notes": `${DESK} wrote on 05/01/2026 09:00:00:\n\n#cancel`,
  GroupWise: `>>> ${DESK} 1/5/2026 9:00 AM >>>\n#cancel`,
  GMX: `Gesendet: Montag, 05. Januar 2026 um 09:00 Uhr\nVon: ${DESK}\nAn: Rita\n#cancel`,
  "a forward": `---------- Forwarded message ---------\nFrom: ${DESK}\n\n#cancel`,
};

const HTML_QUOTES: Record<string, string> = {
  Gmail:
    '<div class="gmail_quote"><div>On Mon, 5 Jan 2026 at 09:00, Desk wrote:</div><blockquote>#cancel</blockquote></div>',
  Outlook: "<hr><div><b>From:</b> Desk<br><b>Sent:</b> 5 January 2026<br></div><p>#cancel</p>",
  Yandex:
    "<div>----------------</div><div>Кому: Rita;</div><div>Тема: Notice;</div>" +
    "<div>05.01.2026, 09:00, Desk &lt;abuse@registry.example&gt;:</div><blockquote>#cancel</blockquote>",
  Yahoo: '<div class="yahoo_quoted"><div>On Monday, Desk wrote:</div><div>#cancel</div></div>',
};

describe("what the sender newly wrote", () => {
  for (const [client, quote] of Object.entries(TEXT_QUOTES)) {
    it(`ends at the quote of ${client}`, async () => {
      const { text, instructions, body } = await readBody(`#block\nAs agreed.\n\n${quote}`, ANSWER);
      expect(text).to.match(/^#block\nAs agreed\.(\s+Здравствуйте, Desk\.)?$/);
      expect(instructions).to.deep.include({
        commands: [{ name: "block", argument: "" }],
        attempt: null,
      });
      expect(body).to.include("#cancel");
    });

    it(`has no command when there is only the quote of ${client}`, async () => {
      expect((await readBody(quote, ANSWER)).instructions.commands).to.deep.equal([]);
    });
  }

  for (const [client, quote] of Object.entries(HTML_QUOTES)) {
    it(`ends at the HTML quote of ${client}`, async () => {
      const html = `<div>#kind&nbsp;spam</div><div>As agreed.</div>${quote}`;
      const { text } = await readBody(html, {
        ...ANSWER,
        "Content-Type": "text/html; charset=utf-8",
      });
      expect(text).to.equal("#kind spam\nAs agreed.");
    });
  }

  it("is found below and between the quoted lines", async () => {
    const body = `On 5 Jan 2026, ${DESK} wrote:\n> Block it?\n\n#block\n\n> Why?\nIt is phishing.`;
    expect((await readBody(body, ANSWER)).text).to.equal("#block\n\nIt is phishing.");
  });

  it("keeps a sentence that merely looks like the start of a quote", async () => {
    const body = "On 5 January our lawyer wrote to you twice.\nFrom: the owner\nPlease answer.";
    expect((await readBody(body, ANSWER)).text).to.equal(body);
  });

  it("is what an OpenPGP signature covers", async () => {
    const body =
      "-----BEGIN PGP SIGNED MESSAGE-----\nHash: SHA256\n\n#lift\n-----BEGIN PGP SIGNATURE-----\n\nabcd\n-----END PGP SIGNATURE-----";
    expect((await readBody(body)).text).to.equal("#lift");
  });
});

describe("commands", () => {
  it("are never taken from a quote, whatever it holds", () => {
    const line = fc.oneof(fc.constant("#cancel"), fc.string({ unit: "grapheme-ascii" }));
    const introduction = fc.constantFrom(...Object.values(TEXT_QUOTES));
    return fc.assert(
      fc.asyncProperty(introduction, fc.array(line), async (quote, lines) => {
        const mark = quote.endsWith("> #cancel") ? "> " : "";
        const body = [quote, ...lines.map((text) => mark + text)].join("\n");
        expect((await readBody(body, ANSWER)).instructions.commands).to.deep.equal([]);
      }),
      SEEDED,
    );
  });
});
