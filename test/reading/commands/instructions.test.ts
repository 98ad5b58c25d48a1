import { expect } from "chai";
import fc from "fast-check";
import { usagesUnder } from "../../../src/cases/staff/desk-commands.js";
import { loadPolicy, shippedPolicyNames } from "../../../src/config/policies.js";
import { readMail } from "../../../src/reading/read-mail.js";
import { mail, multipart, options, read, readBody, SEEDED } from "../sample-mail.js";

const CODE = `dk${"7".repeat(26)}`;
const REPLY = { Subject: `Re: URGENT, phishing, quill.org: New complaint (${CODE})` };
const ATTRIBUTION = "On Mon, 5 Jan 2026 at 09:00, Desk <abuse@registry.example> wrote:";
const QUOTE = `> New complaint\n> Reply code: ${CODE}`;
const REASON = "The site copies a bank's sign-in form.";

const lines = (commands) => commands.map(({ name, argument }) => `${name} ${argument}`.trim());
const typed = async (text, headers = REPLY) => (await readBody(text, headers)).instructions;
const replied = (text) => typed(`${text}\n\n${ATTRIBUTION}\n${QUOTE}`);
const drafted = (button, text) => typed(text, { Subject: `Re: ${button}: quill.org (${CODE})` });

describe("commands", () => {
  it("survive odd spaces, capitals and links that the mail program adds", async () => {
    const { instructions } = await readBody(
      "\u200b#Kind\u00a0 spam\n\n #DOMAIN quill.org<http://quill.org>\n#block.",
    );
    expect(instructions.commands).to.deep.equal([
      { name: "kind", argument: "spam" },
      { name: "domain", argument: "quill.org" },
      { name: "block", argument: "" },
    ]);
  });

  it("survive a space after the sign, which a heading is not", async () => {
    const commands = async (body: string) => (await readBody(body)).instructions.commands;
    expect(await commands("# refer")).to.deep.equal([{ name: "refer", argument: "" }]);
    expect(await commands("# Block list\n# of names: 3")).to.deep.equal([]);
  });

  it("keep a message that goes on below the sender's name", async () => {
    const message = "Checked by\n\nRita Moss\n\nThe page asks for card numbers.";
    expect((await readBody(`#block\n${message}`)).instructions.message).to.equal(message);
  });

  it("are all known to the word lists", () => {
    const usages = shippedPolicyNames().flatMap((name) => usagesUnder(loadPolicy(name)));
    expect([...options.words.commands.names]).to.include.members(
      usages.map((usage) => usage.split(/[# ]/)[1]),
    );
  });

  for (const opening of [
    "Hello, #block",
    "Morning Sam,\n\n#block",
    "OK, #block it please",
    "Добрый день! #block",
    "**#block**",
    "[EXTERNAL]\n#block",
    "WARNING: this message comes from outside our company. Take care with its links.\n\n#block",
    "Внимание! Внешний отправитель.\n\n#block",
  ]) {
    it(`count in ${JSON.stringify(opening)}`, async () => {
      const { commands, message } = await replied(`${opening}\n${REASON}`);
      expect([lines(commands), message]).to.deep.equal([["block"], REASON]);
    });
  }

  for (const attribution of [
    ATTRIBUTION,
    "On 2026-01-05 09:00, The Sample Registry\nwrote:",
    "On Jan 5, 2026, at 9:00 AM, Desk <abuse@registry.example> wrote:",
    "Am 05.01.26 um 09:00 schrieb Desk:",
    "пн, 5 янв. 2026 г. в 09:00, Desk <abuse@registry.example>:",
    "Desk писал(а) 2026-01-05 09:00:",
  ]) {
    it(`count when typed into ${JSON.stringify(attribution)}`, async () => {
      const bare = await typed(`#block${attribution}\n${QUOTE}`);
      const explained = await typed(`#block\n${REASON}${attribution}\n${QUOTE}`);
      const after = await typed(`${attribution}#block\n${QUOTE}`);
      expect([bare, explained, after].map(({ commands }) => lines(commands).join())).to.deep.equal([
        "block",
        "block",
        "block",
      ]);
      expect([bare.message, explained.message, after.message]).to.deep.equal(["", REASON, ""]);
    });
  }

  it("count wherever the caret was in a button's draft", async () => {
    for (const text of [
      `${REASON}\n\n#block\n\n`,
      `\n\n#block\n\n${REASON}`,
      `${REASON}#block`,
      `#block${REASON}`,
    ]) {
      const { commands, message } = await drafted("#block", text);
      expect([lines(commands), message], text).to.deep.equal([["block"], REASON]);
    }
    for (const text of ["spam\n\n#kind ", "\n\n#kind spam", "#kindspam", "#kind\nspam"]) {
      expect(lines((await drafted("#kind KIND", text)).commands), text).to.deep.equal([
        "kind spam",
      ]);
    }
    expect(
      lines((await drafted("#refuse GROUND", "#refuse \n\nRita Moss\nDesk")).commands),
    ).to.deep.equal(["refuse"]);
  });

  it("count at the caret in a draft of release 0.1.0, whose subject names no command", async () => {
    const { commands, message } = await typed(`${REASON}#block`, {
      Subject: `Re: [TLD-2026-000001] (${CODE})`,
    });
    expect([lines(commands), message]).to.deep.equal([["block"], REASON]);
  });
});

describe("an attempt at a command", () => {
  const attempts = {
    [`${REASON}\n\n#block`]: ["misplaced", "block", REASON],
    [`#kind spam\n${REASON}\n#block`]: ["misplaced", "kind spam,block", REASON],
    [`${REASON}#block`]: ["in-sentence", "block", REASON],
    "Should we #block?": ["in-sentence", "block", ""],
    "Let's take it down.": ["no-hash", "block", ""],
    [`Suspend. ${REASON}`]: ["no-hash", "suspend", REASON],
    "Ok to suspend": ["no-hash", "suspend", ""],
    [`№идщсл\n${REASON}`]: ["no-hash", "block", REASON],
    "It is only an external sender, so leave it.\n\n#block": [
      "misplaced",
      "block",
      "It is only an external sender, so leave it.",
    ],
    "Прошу заблокировать": ["no-hash", "block", ""],
    "№block": ["no-hash", "block", ""],
    "#блок": ["other-word", "block", ""],
    "kind spam": ["bare-name", "kind spam", ""],
    Yes: ["bare-name", "confirm", ""],
  };
  for (const [text, expected] of Object.entries(attempts)) {
    it(`is seen, and is no command, in ${JSON.stringify(text)}`, async () => {
      const { commands, attempt } = await replied(text);
      expect(commands).to.deep.equal([]);
      expect([attempt.form, lines(attempt.commands).join(), attempt.message]).to.deep.equal(
        expected,
      );
    });
  }

  it("is all that another command is, among words typed into a button's draft", async () => {
    const old = await typed("Or else #block", { Subject: `Re: [TLD-2026-000001] (${CODE})` });
    const other = await drafted("#status", "Should I write this?\n#block");
    expect([old.attempt.form, other.attempt.form]).to.deep.equal(["in-sentence", "misplaced"]);
  });

  it("is all that a button is, where its draft holds second thoughts", async () => {
    for (const text of [
      "Wrong button, sorry.",
      "Is this right?",
      "#note hold on",
      "#refer",
      "Пока не блокируем.",
    ]) {
      const { commands, attempt } = await drafted("#block", `${text}\n\n#block\n\n`);
      expect([commands, attempt.form], text).to.deep.equal([[], "misplaced"]);
    }
    expect(lines((await drafted("#reply", "Which page?\n\n#reply")).commands)).to.deep.equal([
      "reply",
    ]);
  });

  it("is seen within the quote, and in the subject alone", async () => {
    expect((await typed(`${ATTRIBUTION}\n> #block\n${QUOTE}`)).attempt.form).to.equal("quoted");
    expect((await typed(`On 5 Jan 2026, #block Desk wrote:\n${QUOTE}`)).attempt.form).to.equal(
      "quoted",
    );
    expect((await drafted("#block", REASON)).attempt).to.include({
      form: "subject",
      message: REASON,
    });
  });

  it("is not seen in an ordinary note, a hashtag or a link", async () => {
    for (const note of [
      "I rang them, and they will not block it.",
      "Ticket #42, #phishing",
      "See https://a.example/#block",
      "Thanks!",
    ]) {
      expect((await replied(note)).attempt, note).to.equal(null);
    }
  });
});

describe("the text that goes with a command", () => {
  const CLOSINGS = [
    "-- \nRita",
    "---\nRita Moss | Abuse desk\n+1 555 0199",
    "______\nLookout Ltd is registered in England.",
    "*Rita Moss* · Lookout\nM 07700 900456",
    "Sent from my iPhone",
    "Best regards,\n\nRita Moss\nWe keep the web safe for everyone.",
    "Thanks,\nRita",
    "С уважением, Рита",
    "MOSS, Rita (Abuse)",
    "-Rita",
    "thanks, rita",
    "Рита Мосс",
    "R. Moss",
    "RM",
    "This e-mail is confidential. Anyone but the intended\nrecipient must destroy it.",
  ];
  for (const closing of CLOSINGS) {
    it(`ends before ${JSON.stringify(closing)}`, async () => {
      const message = "Thanks,\nwe have blocked it now.";
      expect(await replied(`#reply\n${message}\n\n${closing}`)).to.deep.include({
        message,
        personal: [],
      });
    });
  }

  it("keeps what only looks like a closing", async () => {
    for (const more of [
      "This message asks for confidential data.",
      "See these:\n--\n/login\n--\nand no others",
      "Pages found\n-----------\n/login",
      "---\nThe log below shows the same form.",
      "Seen 2026-01-05 09:00 at 192.0.2.17, ticket INC-2026010512, card 4111 1111 1111 1111.",
    ]) {
      const message = `${REASON}\n${more}`;
      expect(await replied(`#block\n${message}`)).to.deep.include({ message, personal: [] });
    }
  });

  it("is marked where it still holds a name, a telephone number or a disclaimer", async () => {
    const found = {
      "Rita checked it twice today.": "name",
      "Write to rita@lookout-team.com about it.": "name",
      "Night desk\n8 (800) 555-35-35": "telephone",
      "Вопросы задавайте Рите лично.": "name",
      "Ring 495.555.01.99 today.": "telephone",
      "Ring us on 020 7946 0000.": "telephone",
      "If you have received it in error, destroy it.": "disclaimer",
    };
    for (const [text, detail] of Object.entries(found)) {
      expect((await replied(`#block\n${REASON}\n${text}`)).personal, text).to.deep.equal([detail]);
    }
  });

  it("is marked where it may have been cut short", async () => {
    for (const end of [
      "Regards,\nRita\n\nP.S. The other page has it too.",
      "It had these headers:\nFrom: a@b.example\nSent: Monday 09:00\nSubject: Hi",
    ]) {
      expect((await replied(`#reply\n${REASON}\n${end}`)).leftOut, end).to.deep.equal(["end"]);
    }
  });

  it("is kept from a banner above it in a draft, though it speaks as one does", async () => {
    const banner =
      "ZjQcmQRYFpfptBannerStart\nThis Message Is From an External Sender\nZjQcmQRYFpfptBannerEnd";
    const reason = "The lure came from an external sender.";
    for (const text of [`${banner}\n${reason}\n\n#block`, `${reason}\n\n#block`])
      expect((await drafted("#block", text)).message).to.equal(reason);
  });

  it("ends at the signature that the HTML marks", async () => {
    const signature = "Safer names for a safer web, since long ago.";
    const html = `<p>#block</p><p>${REASON}</p><div class="moz-signature">${signature}</div>`;
    const parts = [
      ["text/plain", `#block\n\n${REASON}\n\n${signature}`],
      ["text/html", html],
    ];
    expect((await read(multipart(parts, REPLY, "alternative"))).instructions.message).to.equal(
      REASON,
    );
  });

  it("lacks the signature, banner and footer that the settings give, however they are wrapped", async () => {
    const given = {
      signature: "Names you can trust. www.lookout.example",
      banner: "Varning: okänd avsändare",
      footer: "Skannat av PostVakt",
    };
    const staff = [{ name: "Rita Moss", addresses: ["rita@lookout-team.com"], ...given }];
    const body =
      `*Varning:* okänd avsändare\n\n#block\n${REASON}\n\n` +
      `Names you\ncan trust. www.lookout.example<http://www.lookout.example>\n\n` +
      `Skannat av PostVakt`;
    const { commands, message } = (await readMail(mail(body, REPLY), { ...options, staff }))
      .instructions;
    expect([lines(commands), message]).to.deep.equal([["block"], REASON]);
  });

  it("never has anything from below the quote", () => {
    const below = fc.array(fc.lorem({ mode: "sentences" }), { minLength: 1 });
    return fc.assert(
      fc.asyncProperty(
        fc.constantFrom("", REASON),
        fc.constantFrom("", ...CLOSINGS),
        below,
        async (reason, closing, footer) => {
          const text = `#block\n${reason}\n\n${closing}\n\n${ATTRIBUTION}\n${QUOTE}\n\n${footer.join("\n")}`;
          expect((await typed(text)).message).to.equal(reason);
        },
      ),
      SEEDED,
    );
  });

  it("is read from any text without failing", () => {
    const piece = fc.oneof(
      fc.string({ unit: "grapheme" }),
      fc.constantFrom("#", "#block", "\n", "\n> ", ":", ATTRIBUTION, "--", "[cid:"),
    );
    return fc.assert(
      fc.asyncProperty(fc.array(piece), async (pieces) => {
        const { commands, attempt } = await typed(pieces.join(""));
        expect(commands.length === 0 || attempt === null).to.equal(true);
      }),
      SEEDED,
    );
  });
});
