import { expect } from "chai";
import { TestDesk } from "../support/desk.js";
import {
  CAFE,
  COMPLAINANT,
  DESK,
  DUTY,
  HEAD,
  phishing,
  REGISTRANT,
  REGISTRAR,
  replyTo,
  SHOP,
  spam,
} from "../support/registry.js";

async function briefed(settings = {}, complaint = phishing()) {
  const desk = await TestDesk.open(settings);
  await desk.receive(complaint);
  return desk;
}

const restriction = async (desk, domain = SHOP) => (await desk.case(domain)).restriction;

describe("a command", () => {
  it("is answered with what was done, who was told, and the statuses to set", async () => {
    const desk = await briefed();
    const answer = await desk.staff("#BLOCK\nIt asks for card numbers.");
    expect(desk.told).to.deep.equal([REGISTRANT, REGISTRAR, DUTY]);
    expect(answer.text)
      .to.include("Set: serverHold, serverUpdateProhibited")
      .and.include(REGISTRAR);
    expect(desk.last(REGISTRANT).text)
      .to.include("It asks for card numbers.")
      .and.not.include("Next steps");
    expect((await desk.staff("#lift")).text).to.include("Remove: serverHold");
  });

  it("works from a button in the brief", async () => {
    const desk = await briefed();
    const href = /href="(mailto:[^"]+)"/.exec(desk.last(DUTY).html)[1];
    const { searchParams } = new URL(href.replaceAll("&amp;", "&").replaceAll("&#x3D;", "="));
    await desk.receive({
      from: DUTY,
      subject: searchParams.get("subject"),
      text: searchParams.get("body"),
    });
    expect(await restriction(desk)).to.equal("blocked");
  });

  it("is answered with the reason as the parties got it", async () => {
    const desk = await briefed();
    const { text } = await desk.staff("#block\nIt asks for card numbers.");
    expect(text).to.include("as it went out:\n\n  | It asks for card numbers.");
  });

  it("with a mistake does nothing at all, and gets the nearest valid one", async () => {
    const desk = await briefed();
    expect((await desk.staff("#block\n#asign me")).text).to.include("Did you mean #assign?");
    expect((await desk.staff("#kind fishing")).text).to.include('"#kind phishing"');
    expect(desk.history.map(({ recipient }) => recipient)).not.to.include(REGISTRANT);
    expect(await restriction(desk)).to.equal("none");
  });

  it("is not taken from a brief about a domain that has since been corrected", async () => {
    const desk = await briefed();
    const brief = desk.last(DUTY);
    await desk.staff(`#domain ${CAFE}`);
    await desk.receive(replyTo(brief, "#block"));
    expect(desk.last(DUTY).text).to.include(`corrected to ${CAFE}`);
    expect(await restriction(desk, CAFE)).to.equal("none");
  });

  it("asks first when it would end complaints that its brief did not show", async () => {
    const desk = await briefed({}, spam());
    const brief = desk.last(DUTY);
    await desk.receive(phishing(SHOP, { from: "team@cert.example" }));
    await desk.receive(replyTo(brief, "#refuse incomplete\nDear Ivan, we need more."));
    expect(desk.told).to.deep.equal([DUTY]);
    expect(desk.last(DUTY).text).to.include("now has 2 complaints");
  });

  it("may quote a machine, and is not lost for want of its #", async () => {
    const desk = await briefed();
    expect((await desk.staff("block")).text).to.include("Did you mean #block?");
    await desk.staff("#block\nThe CERT wrote: this message was generated automatically.");
    expect(await restriction(desk)).to.equal("blocked");
  });

  it("sends on no token, no picture of the quoted brief, and no text meant for the expert", async () => {
    const desk = await briefed({}, spam());
    const token = /dk\w{26}/.exec(desk.last(DUTY).subject)[0];
    const text = `#interdict\n#expert external lab@experts.example\nIs it spam? ${token}`;
    const html = `${text.replaceAll("\n", "<br>")}<blockquote><img src="cid:shot"></blockquote>`;
    const attachments = [{ filename: "screen.png", content: "picture", cid: "shot" }];
    await desk.staff(text, { html, attachments });
    expect(desk.last(REGISTRANT).text).not.to.include("Is it spam?");
    const file = desk.last("lab@experts.example");
    expect(file.text).to.include("Is it spam?").and.not.include(token);
    expect(file.attachments.map(({ filename }) => filename)).not.to.include("screen.png");
  });

  it("is not needed for a note, which stays inside, as does the text under #note", async () => {
    const desk = await briefed();
    await desk.staff("An old friend of ours.");
    expect(desk.told).to.deep.equal([DUTY]);
    await desk.staff("#block\n#note\nThe police are watching him.");
    expect(desk.last(REGISTRANT).text).not.to.match(/police|old friend/);
  });

  it("#reply writes to the party whose mail was shown, with attachments and no history", async () => {
    const desk = await briefed();
    await desk.staff("#block");
    await desk.reply(REGISTRANT, "What must I do?");
    await desk.staff("#reply\nSee the guide.", {
      attachments: [{ filename: "guide.pdf", content: "%PDF" }],
    });
    expect(desk.told).to.deep.equal([REGISTRANT, DUTY]);
    expect(desk.sent[0].text).to.include("See the guide.").and.not.include("What must I do?");
    expect(desk.sent[0].attachments[0].filename).to.equal("guide.pdf");
  });

  it("#domain corrects the case, and its clock counts from the original receipt", async () => {
    const desk = await briefed(
      {},
      { subject: "Phishing", text: "A phishing page steals passwords." },
    );
    await desk.staff(`#domain ${CAFE}`);
    expect(await desk.due("block", CAFE)).to.deep.equal(new Date("2026-12-01T12:00+04:00"));
    await desk.staff(`#domain add ${SHOP}\n#block`);
    expect((await desk.cases()).map((state) => state.restriction)).to.deep.equal([
      "blocked",
      "blocked",
    ]);
  });

  it("#merge moves the complainant to the other case, letters and outcome too", async () => {
    const desk = await briefed();
    await desk.receive({
      from: "second@else.example",
      subject: "Phishing",
      text: "That bank page again.",
    });
    await desk.staff("#merge RUS-2026-000001");
    await desk.reply("second@else.example", "Any news?");
    expect(desk.last(DUTY).subject).to.match(/The complainant has written.*000001/);
    await desk.staff("#close");
    expect(desk.told).to.have.members([COMPLAINANT, "second@else.example", DUTY]);
  });

  it("#reopen is refused when the domain has a newer case", async () => {
    const desk = await briefed();
    const closed = await desk.staff("#close silently");
    expect(desk.told).to.deep.equal([DUTY]);
    await desk.receive(phishing(SHOP, { from: "second@else.example" }));
    await desk.receive(replyTo(closed, "#reopen"));
    expect(desk.last(DUTY).text).to.include("already has the case RUS-2026-000002");
  });

  it("#open starts an inspection, and offers its restriction", async () => {
    const desk = await briefed();
    await desk.staff(`#open ${CAFE} malware`);
    expect(await restriction(desk, CAFE)).to.equal("none");
    await desk.staff("#confirm");
    expect(desk.told).to.deep.equal([REGISTRANT, REGISTRAR, DUTY]);
    expect(desk.last(REGISTRANT).text).to.include("has inspected the domain");
    expect([await restriction(desk, SHOP), await restriction(desk, CAFE)]).to.deep.equal([
      "none",
      "blocked",
    ]);
  });

  it("#status shows the counting, and with no case lists the open ones", async () => {
    const desk = await briefed({}, spam());
    expect((await desk.staff("#status")).text).to.include("2 Dec (1), 3 Dec (2), 4 Dec (3)");
    await desk.receive({ from: HEAD, subject: "?", text: "#status\n#help" });
    expect(desk.last(HEAD).text).to.include("RUS-2026-000001").and.include("#opinion none");
    await desk.reply(HEAD, "#interdict");
    expect(await restriction(desk)).to.equal("none");
  });

  it("is answered in the language of whoever gave it", async () => {
    const desk = await briefed({ staff: [{ name: "Дежурный", email: DUTY, language: "ru" }] });
    expect((await desk.staff("#blok")).text).to.include("нет команды #blok");
  });
});

describe("#confirm", () => {
  async function askedToCancel() {
    const desk = await briefed();
    const earlier = await desk.staff("#block");
    await desk.tick("2027-01-12T09:00+04:00");
    return { desk, earlier, question: await desk.staff("#cancel\nNo answer came.") };
  }

  it("confirms only the mail that it answers, and only once", async () => {
    const { desk, earlier, question } = await askedToCancel();
    await desk.receive(replyTo(earlier, "#confirm"));
    expect(await restriction(desk)).to.equal("blocked");
    await desk.receive(replyTo(question, "#confirm\nYes."));
    expect(desk.last(REGISTRANT).text).to.include("No answer came.");
    await desk.receive(replyTo(question, "#confirm"));
    expect(desk.last(DUTY).text).to.include("confirmed already");
  });

  it("does nothing once the case has moved on", async () => {
    const { desk, question } = await askedToCancel();
    await desk.receive({ from: "lawyer@else.example", subject: "RUS-2026-000001", text: "Wait." });
    await desk.receive(replyTo(question, "#confirm"));
    expect(desk.last(DUTY).text).to.include("has changed since");
    expect(await restriction(desk)).to.equal("blocked");
  });

  it("sends a proposed refusal", async () => {
    const desk = await briefed({}, phishing("login.example.com"));
    await desk.staff("#confirm");
    expect(desk.last(COMPLAINANT).text).to.include("outside the zone");
  });
});

describe("who is believed", () => {
  const forgeries = {
    "a staff address and a case number": () => ({
      from: DUTY,
      subject: "[RUS-2026-000001]",
      text: "#block",
    }),
    "the token from another address": (desk) =>
      replyTo(desk.last(DUTY), "#block", { from: "x@else.example" }),
    "a colleague's token": (desk) => replyTo(desk.last(DUTY), "#block", { from: HEAD }),
    "an outsider's token": (desk) => replyTo(desk.last(COMPLAINANT), "#block", { from: DUTY }),
    "an invented token": () => ({
      from: DUTY,
      subject: `[RUS-2026-000001] (dk${"1".repeat(26)})`,
      text: "#block",
    }),
    "automatic mail": (desk) =>
      replyTo(desk.last(DUTY), "#block", { headers: { "Auto-Submitted": "auto-generated" } }),
    "quoted text": (desk) => replyTo(desk.last(DUTY), "> #block"),
  };
  for (const [what, forge] of Object.entries(forgeries)) {
    it(`not ${what}`, async () => {
      const desk = await briefed();
      await desk.receive(forge(desk));
      expect(await restriction(desk)).to.equal("none");
    });
  }

  it("an officer is shown nothing of another policy's case", async () => {
    const staff = [
      { name: "Duty", email: DUTY },
      { name: "Head", email: HEAD, policies: ["faitid"] },
    ];
    const given = { addresses: { complaints: DESK } };
    const desk = await TestDesk.open({ staff, policies: { rusnames: given, faitid: given } });
    await desk.receive(phishing());
    await desk.receive({ from: HEAD, subject: (await desk.case()).ref, text: "#status" });
    expect(desk.last(HEAD).text).to.include("not listed").and.not.include(REGISTRANT);
  });

  it("a fresh mail, once it is confirmed from the address on file", async () => {
    const desk = await briefed();
    await desk.receive({
      from: HEAD,
      replyTo: "thief@else.example",
      subject: SHOP,
      text: "#block\nCards.",
    });
    expect(desk.told).to.deep.equal([HEAD]);
    await desk.reply(HEAD, "#confirm");
    expect(desk.last(REGISTRANT).text).to.include("Cards.");
  });

  it("not a token that is out of date, nor someone who has left", async () => {
    const desk = await briefed({ trust: { tokenDays: 1 } });
    const brief = desk.last(DUTY);
    await desk.tick("2026-12-02T09:30+04:00");
    await desk.receive(replyTo(brief, "#block"));
    expect(desk.last(DUTY).text).to.include("too old");
    await desk.restart({ staff: [{ name: "Head", email: HEAD }] });
    await desk.reply(DUTY, "#confirm");
    expect(await restriction(desk)).to.equal("none");
  });

  describe("with a trusted authserv-id", () => {
    const PASS = "mx.registry.example; dmarc=pass (p=reject) header.from=registry.example";
    const settings = { trust: { authservId: "mx.registry.example" } };
    const results = (...all) => ({ headers: { "Authentication-Results": all } });

    it("a DMARC pass, even on a fresh mail", async () => {
      const desk = await briefed(settings);
      await desk.receive({ from: DUTY, to: DESK, subject: SHOP, text: "#block", ...results(PASS) });
      expect(await restriction(desk)).to.equal("blocked");
    });

    it("not the token alone, nor a pass that our server did not give for that domain", async () => {
      const desk = await briefed(settings);
      for (const headers of [
        {},
        results("mx.registry.example; dmarc=fail header.from=registry.example", PASS),
        results(PASS.replace("mx.registry", "mx.else")),
        results(PASS.replace("from=registry", "from=else")),
        results("mx.registry.example; spf=none (; dmarc=pass header.from=registry.example )"),
        results(
          'mx.registry.example; spf=none smtp.mailfrom="; dmarc=pass header.from=registry.example "',
        ),
      ]) {
        await desk.staff("#block", headers);
        expect(await restriction(desk)).to.equal("none");
      }
    });

    it("takes no #confirm of a failed command without a pass, however often it is given", async () => {
      const desk = await briefed(settings);
      await desk.staff(
        "#block",
        results("mx.registry.example; dmarc=fail header.from=registry.example"),
      );
      for (let times = 0; times < 3; times++) await desk.staff("#confirm");
      expect(await restriction(desk)).to.equal("none");
      await desk.staff("#confirm", results(PASS));
      expect(await restriction(desk)).to.equal("blocked");
    });
  });
});

describe("who is told", () => {
  const NIGHT = "night@registry.example";
  const staff = [
    { name: "Day officer", email: DUTY, hours: "Mon-Fri 08:00-20:00" },
    { name: "Night officer", email: NIGHT, hours: ["Mon-Fri 20:00-08:00"] },
    { name: "Head of abuse", email: HEAD, escalation: true },
  ];
  const shifts = {
    "2026-12-01T09:00": [DUTY],
    "2026-12-01T21:00": [NIGHT],
    "2026-12-05T07:00": [NIGHT],
    "2026-12-05T09:00": [DUTY, NIGHT, HEAD],
  };
  for (const [time, expected] of Object.entries(shifts)) {
    it(`at ${time}: ${expected.join(", ")}`, async () => {
      const desk = await TestDesk.open({ staff });
      await desk.tick(`${time}+04:00`);
      await desk.receive(phishing());
      expect(desk.told).to.deep.equal([COMPLAINANT, ...expected]);
    });
  }

  it("the assignee alone, until the deadline is near", async () => {
    const desk = await briefed({ staff: staff.map((member) => ({ ...member, hours: undefined })) });
    await desk.staff("#assign night");
    expect(desk.told).to.deep.equal([NIGHT, DUTY]);
    await desk.tick("2026-12-01T10:30+04:00");
    expect(desk.told).to.deep.equal([NIGHT]);
    await desk.tick("2026-12-01T11:30+04:00");
    expect(desk.told).to.have.members([NIGHT, DUTY, HEAD]);
  });

  it("staff, when a changed period gives another date, which does not replace the one announced", async () => {
    const desk = await briefed();
    await desk.staff("#block");
    const clocks = { cure: { period: "60 days" } };
    await desk.restart({ policies: { rusnames: { addresses: { complaints: DESK }, clocks } } });
    await desk.tick("2026-12-02T09:00+04:00");
    expect(desk.last(DUTY).text).to.include("Counted today it would be 1 February 2027");
    expect(await desk.due("cure")).to.deep.equal(new Date("2027-01-11T23:59:59+04:00"));
    await desk.tick("2027-01-12T09:00+04:00");
    expect((await desk.staff("#cancel")).text).to.include("has until 1 February 2027");
  });
});
