import { expect } from "chai";
import { TestDesk } from "../support/desk.js";
import { deskUnder, nameUnder } from "../support/measures.js";
import {
  COMPLAINANT,
  compose,
  DUTY,
  phishing,
  REGISTRANT,
  REGISTRAR,
  replyTo,
  SHOP,
} from "../support/registry.js";

const ORG = nameUnder("pir");
const LURE = `Dear Ivan Petrov, your parcel is waiting: https://${ORG}/pay?who=ivan%40bank.example`;

const unquoted = ({ text }) => text.replace(/^ {2}\| /gm, "");
const filesOf = ({ attachments }) =>
  attachments
    .filter(({ filename }) => filename.endsWith(".txt"))
    .map(({ content }) => String(content));

function enclosedLure() {
  const headers = {
    "Return-Path": `<bounce-ivan=bank.example@${ORG}>`,
    Received: `from mail.${ORG} (192.0.2.8) by mx1.bank.example for <ivan@bank.example>`,
    "Delivered-To": "ivan@bank.example",
  };
  const lure = {
    from: "Post <notice@parcels.example>",
    to: "Ivan Petrov <ivan@bank.example>",
    subject: "Your parcel",
    text: LURE,
    headers,
  };
  return compose(lure).then((content) => [{ filename: "lure.eml", content }]);
}

async function briefOn(mail) {
  const desk = await TestDesk.open();
  await desk.receive(phishing(SHOP, mail));
  return unquoted(desk.last(DUTY));
}

describe("a brief", () => {
  const { text } = phishing();

  it("shows a forwarded, a quoted and an attached mail, defanged", async () => {
    const forward = `\n\n-------- Forwarded Message --------\nFrom: notice@parcels.example\nSubject: Your parcel\n\n${LURE}`;
    for (const mail of [
      { text: text + forward },
      { text: `${text}\n> ${LURE}` },
      { attachments: await enclosedLure() },
    ]) {
      expect(await briefOn(mail))
        .to.include("your parcel is waiting: hxxps://sample-0[.]org/pay")
        .and.not.include("https://");
    }
  });

  it("shows what only the HTML says, and nothing twice", async () => {
    const html = `<p>${text}</p><p>It has had <a href="https://hidden.example/x">forty victims</a>.</p>`;
    const brief = await briefOn({ html });
    expect(brief).to.include("forty victims <hxxps://hidden[.]example/x>");
    expect(await briefOn({ html: `<p>${text}</p>` })).not.to.include("HTML");
  });

  it("says where a passage is cut short, and #show gives the rest", async () => {
    const desk = await TestDesk.open();
    const log = `${"GET /signin 200\n".repeat(400)}The last line.`;
    await desk.receive(phishing(SHOP, { attachments: [{ filename: "access.log", content: log }] }));
    expect(desk.last(DUTY).text).to.include("This is cut short").and.not.include("The last line.");
    expect((await desk.staff("#show 1")).text).to.include("The last line.");
  });

  it("shows who else got the mail, and where answers go", async () => {
    const brief = await briefOn({ cc: "unit@police.example", replyTo: "other@else.example" });
    expect(brief)
      .to.include("Also sent to: unit@police.example\n")
      .and.include("Reply-To: other@else.example");
  });

  it("withholds the passages too where it may be child abuse", async () => {
    const brief = await briefOn({
      text: `https://${SHOP}/x hosts child sexual abuse material.\n> Quoted words here.`,
    });
    expect(brief).not.to.include("Quoted words");
  });
});

describe("a reply that quotes our notice", () => {
  async function letterWith(quote) {
    const desk = await TestDesk.open();
    await desk.receive(phishing());
    await desk.staff("#block\nWho has the passwords to the site?");
    const notice = desk.last(REGISTRANT);
    await desk.receive({ ...replyTo(notice, ""), ...quote(notice) });
    return unquoted(desk.last(DUTY));
  }
  const outlook = ({ subject }) =>
    `See below.\n\n${"_".repeat(32)}\nFrom: Registry <abuse@registry.example>\n` +
    `Sent: 1 December 2026 09:01\nTo: ${REGISTRANT}\n` +
    `Subject: ${subject}\n\n`;

  it("is shown without it, however it was wrapped or marked up", async () => {
    const rewrapped = ({ text }) => text.replace(/(.{1,60})( |$)/gm, "> $1\n");
    const quotes = [
      (notice) => ({ text: `See below.\n\n${rewrapped(notice)}` }),
      (notice) => ({ text: outlook(notice) + notice.text }),
      (notice) => ({
        text: undefined,
        html: `<p>See below.</p><blockquote>${notice.html}</blockquote>`,
      }),
    ];
    for (const quote of quotes) {
      expect(await letterWith(quote))
        .to.include("See below.")
        .and.not.match(/quot|HTML|Who has/);
    }
  });

  it("is shown with the answers that were typed into it, each after its question", async () => {
    const letter = await letterWith((notice) => ({
      text: outlook(notice) + notice.text.replace("to the site?", "to the site?\nNobody"),
    }));
    expect(letter)
      .to.include("[… Who has the passwords to the site?]\nNobody\n")
      .and.not.include("Sent:");
  });
});

describe("a party", () => {
  it("gets the forwarded mail and its headers with a referral, and nothing of who complained", async () => {
    const desk = await deskUnder("pir");
    const from = `Olga Sidorova <${COMPLAINANT}>`;
    await desk.receive({
      from,
      subject: "Spam",
      text: `${ORG} sends this spam.\n\nRegards,\nOlga`,
      attachments: await enclosedLure(),
    });
    await desk.staff("#refer");
    const [file] = filesOf(desk.last(REGISTRAR));
    expect(file)
      .to.include("your parcel is waiting")
      .and.include("notice@parcels.example")
      .and.include(`from mail.${ORG} (192.0.2.8)`);
    expect(file).not.to.match(/ivan|petrov|olga|bank\.example/i);
  });

  it("gets no name in another case or form, nor the telephone number or post under it", async () => {
    const desk = await deskUnder("pir");
    const text = `Фишинг на ${ORG}. Жалоба от Ёлкина Петра (ЁЛКИН), тел. 8 (495) 555-01-99.\n\nПётр Ёлкин\nООО «Ромашка»`;
    await desk.receive({ from: `Пётр Ёлкин <${COMPLAINANT}>`, subject: "Фишинг", text });
    await desk.staff("#refer");
    expect(filesOf(desk.last(REGISTRAR))[0])
      .to.include(`Фишинг на ${ORG}`)
      .and.not.match(/лкин|петр|555|ромашка/i);
  });

  it("gets no link or complaint that staff were not shown, until they are", async () => {
    const desk = await deskUnder("pir");
    const complaints = [1, 2, 3, 4, 5].map((n) =>
      phishing(ORG, {
        from: `team${n}@bank.example`,
        text: `https://${ORG}/page-${n} is a phishing page.`,
      }),
    );
    await desk.receive(...complaints);
    const answer = await desk.staff("#refer");
    const referral = desk.last(REGISTRAR);
    expect([referral.text, ...filesOf(referral)].join())
      .to.include("page-4")
      .and.not.include("page-5");
    expect(answer.text).to.include("There is more in mail 5");

    await desk.staff("#show 5");
    await desk.staff("#refer");
    expect(filesOf(desk.last(REGISTRAR)).join()).to.include("page-5");
  });

  it("gets the links of a brief about several domains", async () => {
    const desk = await deskUnder("pir", [REGISTRANT, REGISTRANT]);
    await desk.receive({
      subject: "Phishing",
      text: [0, 1].map((n) => phishing(nameUnder("pir", n)).text).join("\n"),
    });
    await desk.staff("#suspend");
    expect(desk.last(REGISTRANT).text).to.include("sample-1[.]org/signin");
  });
});
