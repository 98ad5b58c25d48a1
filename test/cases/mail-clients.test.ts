import { expect } from "chai";
import { TestDesk } from "../support/desk.js";
import {
  CAFE,
  COMPLAINANT,
  DESK,
  DUTY,
  phishing,
  REGISTRANT,
  replyTo,
  SHOP,
  spam,
} from "../support/registry.js";

const REASON = "It copies the bank's sign-in form.";
const OFFICER = { name: "Rita Moss", email: DUTY };

async function briefed(officer = {}, complaint = phishing()) {
  const desk = await TestDesk.open({ staff: [{ ...OFFICER, ...officer }] });
  await desk.receive(complaint);
  return desk;
}

const restriction = async (desk, domain = SHOP) => (await desk.case(domain)).restriction;

function draftsIn({ html }) {
  return [...html.matchAll(/href="(mailto:[^"]+)"/g)].map(([, href]) => {
    const { searchParams } = new URL(href.replaceAll("&amp;", "&").replaceAll("&#x3D;", "="));
    const [subject, text, inReplyTo] = ["subject", "body", "In-Reply-To"].map((name) =>
      searchParams.get(name),
    );
    return { from: DUTY, subject, text, inReplyTo };
  });
}

describe("a reply that may be a command", () => {
  for (const text of [
    `${REASON}\n\n#block`,
    `${REASON}#block`,
    `Block it. ${REASON}`,
    `#blokc\n${REASON}`,
    `#block ${REASON}`,
    `#kind phishng #block\n${REASON}`,
  ]) {
    it(`does nothing until it is confirmed, as ${JSON.stringify(text)}`, async () => {
      const desk = await briefed();
      const answer = await desk.staff(text);
      expect(desk.told).to.deep.equal([DUTY]);
      expect(answer.subject).to.match(/^Nothing was done/);
      expect(answer.text)
        .to.include(`as it would go:\n\n  | ${REASON}`)
        .and.match(/#confirm — Do this:.* #block/);
      await desk.staff("#confirm");
      expect(await restriction(desk)).to.equal("blocked");
      expect(desk.last(REGISTRANT).text).to.include(REASON);
    });
  }

  it("is done when it names its own domain, and is not offered when it names another", async () => {
    const desk = await briefed();
    for (const text of [`#block ${CAFE}`, `block ${CAFE}`]) {
      expect((await desk.staff(text)).text)
        .to.include("Nothing was done")
        .and.not.include("#confirm");
    }
    await desk.staff(`#block ${SHOP}`);
    expect(await restriction(desk)).to.equal("blocked");
  });

  it("is offered again when the confirmation is in plain words", async () => {
    const desk = await briefed();
    await desk.staff("block it");
    expect((await desk.staff("Yes please")).text).to.include("Do this: #block");
    expect(await restriction(desk)).to.equal("none");
    await desk.staff("Yes, #confirm");
    expect(await restriction(desk)).to.equal("blocked");
  });

  it("works under a banner that the desk does not know, which reaches nobody", async () => {
    const desk = await briefed();
    await desk.staff("Varning: okänd avsändare.\n\n#block");
    await desk.staff("Varning: okänd avsändare.\n\n#confirm");
    expect(desk.last(REGISTRANT).text).not.to.include("Varning");
  });

  it("is called a note if it is one, and an empty reply is called nothing", async () => {
    const desk = await briefed();
    for (const note of ["Registrar rang back", "#note\nAn old friend.", "OK"]) {
      const { subject, text } = await desk.staff(note);
      expect(subject).to.match(/^Noted/);
      expect(`${subject} ${text}`).not.to.match(/\bdone\b/i);
    }
    expect((await desk.staff("")).text).to.include("found no words of yours");
  });
});

describe("a reason with personal details", () => {
  it("waits for #confirm, and then goes as it was shown", async () => {
    const desk = await briefed();
    const answer = await desk.staff(`#block\n${REASON} Ring Rita on +1 555 010 0199.`);
    expect(desk.told).to.deep.equal([DUTY]);
    expect(answer.text)
      .to.include("has your name")
      .and.include("telephone number")
      .and.include("Ring Rita");
    await desk.staff("#confirm\n\nNight desk, +1 555 010 0100");
    expect(desk.last(REGISTRANT).text).to.include("Ring Rita").and.not.include("0100");
  });

  it("waits too when it is added under #confirm", async () => {
    const desk = await briefed({}, phishing("login.example.com"));
    await desk.staff("#confirm\nNight desk, +1 555 010 0100");
    expect(desk.told).to.deep.equal([DUTY]);
    await desk.staff("#confirm");
    expect(desk.told).to.include(COMPLAINANT);
  });

  it("holds up no note, and no mail whose signature the settings give", async () => {
    const desk = await briefed({ signature: "Night desk\n+1 555 010 0100" });
    expect((await desk.staff("#note\nRita rang +1 555 010 0199.")).subject).to.match(/^Noted/);
    await desk.staff(`#block\n${REASON}\nNight desk | +1 555 010 0100`);
    expect(desk.last(REGISTRANT).text).to.include(REASON).and.not.include("0100");
  });
});

describe("#reply", () => {
  const picture = (cid) => ({ filename: `${cid}.png`, content: `picture ${cid}`, cid });

  it("sends a pasted picture, and neither a logo nor a quoted one", async () => {
    const desk = await briefed();
    const html =
      '<p>#reply</p><p>Is this the page?</p><img src="cid:page"><p>-- <br>Rita <img src="cid:logo"></p>' +
      '<blockquote><img src="cid:quoted"></blockquote>';
    const attachments = ["page", "logo", "quoted"].map(picture);
    const answer = await desk.staff("#reply\nIs this the page?\n[image: page.png]\n-- \nRita", {
      html,
      attachments,
    });
    expect(desk.last(COMPLAINANT).attachments.map(({ filename }) => filename)).to.deep.equal([
      "page.png",
    ]);
    expect(desk.last(COMPLAINANT).text).not.to.include("[image");
    expect(answer.text).to.include("With it: page");
  });

  it("alone sends pictures and files, and the answer to another command says so", async () => {
    const desk = await briefed();
    const attachments = [picture("page"), { filename: "log.txt", content: "log" }];
    const html = `<p>#block</p><p>${REASON}</p><img src="cid:page">`;
    const { text } = await desk.staff(`#block\n${REASON}`, { html, attachments });
    expect(text)
      .to.include("A picture in your mail was not sent")
      .and.include("attachments were not sent: log");
  });

  it("asks first when part of it stands between the quoted lines", async () => {
    const desk = await briefed();
    const answer = await desk.staff(
      "#reply\nTwo questions.\n\n> the link\nWhich browser was it?\n> the rest",
    );
    expect(desk.told).to.deep.equal([DUTY]);
    expect(answer.text).to.include("between the quoted lines");
  });
});

describe("a brief's buttons", () => {
  it("name the domain, keep the thread, and may be typed in at either end", async () => {
    for (const typed of [(text) => REASON + text, (text) => text + REASON]) {
      const desk = await briefed();
      const [draft] = draftsIn(desk.last(DUTY));
      expect(draft.subject).to.include(`#block: ${SHOP}`);
      expect(draft.inReplyTo).to.equal(desk.last(DUTY).messageId);
      await desk.receive({ ...draft, text: typed(draft.text) });
      expect(desk.last(REGISTRANT).text).to.include(REASON);
    }
  });

  it("offer the grounds for a refusal", async () => {
    const desk = await briefed();
    expect(desk.last(DUTY).text).to.match(/#refuse GROUND.*unclear, inaccurate/);
    await desk.receive(draftsIn(desk.last(DUTY)).find(({ text }) => text.includes("#refuse")));
    await desk.receive(
      draftsIn(desk.last(DUTY)).find(({ text }) => text.includes("#refuse incomplete")),
    );
    expect(desk.last(COMPLAINANT).text).to.include("is incomplete");
  });

  it("do not begin with #lift on a further complaint, even when an answer is waiting", async () => {
    const desk = await briefed();
    await desk.staff("#block");
    await desk.reply(REGISTRANT, "We have removed the page.");
    expect(draftsIn(desk.last(DUTY))[0].text).to.include("#lift");
    await desk.receive(phishing(SHOP, { from: "team@cert.example" }));
    expect(draftsIn(desk.last(DUTY))[0].text.trim()).to.equal("#reply");
  });
});

describe("an officer's inbox", () => {
  it("shows the urgency, the kind and the domain in a subject's first 50 characters", async () => {
    const desk = await briefed();
    expect(desk.last(DUTY).subject.slice(0, 50)).to.include(`URGENT, phishing, ${SHOP}`);
    await desk.receive(spam(CAFE));
    expect(desk.last(DUTY).subject.slice(0, 50)).to.include(`Due 4 Dec, spam, ${CAFE}`);
    await desk.tick("2026-12-01T12:30+04:00");
    expect(desk.last(DUTY).subject.slice(0, 50)).to.include(`OVERDUE, phishing, ${SHOP}`);
  });

  it("has one thread for each case", async () => {
    const desk = await briefed();
    const brief = desk.last(DUTY);
    await desk.receive(phishing(CAFE));
    const other = desk.last(DUTY);
    await desk.receive(replyTo(brief, "#block", { messageId: "<command@registry.example>" }));
    expect(desk.last(DUTY).inReplyTo).to.equal("<command@registry.example>");
    await desk.reply(REGISTRANT, "We have removed the page.");
    await desk.tick("2026-12-04T09:30+04:00");
    for (const first of [brief, other]) {
      const isOnCase = (mail) =>
        mail.headers.get("x-docket-case") === first.headers.get("x-docket-case");
      const later = desk.history
        .filter((mail) => mail.recipient === DUTY && isOnCase(mail))
        .slice(1);
      expect(later.length).to.be.above(0);
      for (const { references } of later) expect([references].flat()[0]).to.equal(first.messageId);
    }
  });

  it("gets a link to the case page where pages are served", async () => {
    const desk = await TestDesk.open({ web: { url: "https://desk.registry.example" } });
    await desk.receive(phishing());
    expect(desk.last(DUTY).text).to.include(
      "https://desk.registry.example/staff/cases/RUS-2026-000001",
    );
  });

  it("gets a brief again without its files when a server refuses it as too large", async () => {
    const attachments = [{ filename: "page.png", content: "picture" }];
    const desk = await briefed({}, phishing(SHOP, { attachments }));
    const text = `Delivery failed.\n<${DUTY}>: 552 5.2.3 too large\n\nMessage-ID: ${desk.last(DUTY).messageId}`;
    await desk.receive({
      from: "mailer-daemon@registry.example",
      to: DESK,
      subject: "Undeliverable",
      text,
    });
    expect(
      desk.sent.map(({ template, attachments }) => [template, attachments.length]),
    ).to.deep.equal([["brief", 0]]);
    expect(desk.last(DUTY).text).to.include("comes without them: page");
    await desk.staff("#block");
    expect(await restriction(desk)).to.equal("blocked");
  });

  it("may get an answer only when something is left to do", async () => {
    const desk = await briefed({ answers: "needed" });
    for (const quiet of ["An old friend.", "#reply\nWhich page is it?"]) {
      expect(await desk.staff(quiet), quiet).to.equal(undefined);
    }
    for (const loud of ["#status", "#blok", "#block"])
      expect(await desk.staff(loud), loud).not.to.equal(undefined);
    expect(desk.last(DUTY).text).to.include("Set: serverHold");
  });
});

describe("an outsider's ticket system", () => {
  it("can file every later notice, by its thread and by its own tag", async () => {
    const complaint = {
      messageId: "<first@bank.example>",
      subject: "[help.bank.example #5012] Phishing",
    };
    const desk = await briefed(
      {},
      phishing(SHOP, { ...complaint, replyTo: "tickets@bank.example" }),
    );
    await desk.staff("#reply complainant\nWhich page is it?");
    await desk.staff("#close");
    const notices = desk.history.filter(({ recipient }) => recipient === "tickets@bank.example");
    expect(notices).to.have.length(3);
    for (const { inReplyTo, subject } of notices) {
      expect(inReplyTo).to.equal(complaint.messageId);
      expect(subject).to.include("[help.bank.example #5012]");
    }
  });

  it("is given no tag that could carry a stranger's link", async () => {
    const desk = await briefed(
      {},
      phishing(SHOP, { subject: "[pay.thief.example #5012] Phishing" }),
    );
    expect(desk.last(COMPLAINANT).subject).not.to.include("thief");
  });
});
