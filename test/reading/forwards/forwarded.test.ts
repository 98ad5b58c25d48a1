import { expect } from "chai";
import { file, mail, multipart, names, OFFICER, summarized } from "../sample-mail.js";

const FORWARD = { From: OFFICER, Subject: "Fwd: Fake shop" };
const TEXT = "The page https://bad-site.org/pay is phishing.\n\nAnn";
const HEAD =
  "From: Ann Lee <ann@bank.example>\nDate: 3 March 2026 10:00\nSubject: Fake shop\nTo: duty@staff.example";
const BANNER = "---------- Forwarded message ---------";
const quoted = (text: string) => text.replace(/^/gm, "> ");

const forwardedIn = async (raw: Buffer) => (await summarized(raw)).summary.forwarded;

describe("a mail that staff forward", () => {
  const styles = {
    Gmail: `${BANNER}\n${HEAD}\n\n\n${TEXT}\n\n\n-- \nDana Duty\nthe-registry.org`,
    Outlook:
      `${"_".repeat(32)}\nFrom: Ann Lee [mailto:ann@bank.example]\n` +
      `Sent: 3 March 2026 10:00\nTo: Dana\nSubject: Fake shop\n` +
      `Importance: High\n\n${TEXT}`,
    "Apple Mail": `Begin forwarded message:\n\n${quoted(`${HEAD}\n\n${TEXT}`)}\n\nDana`,
    "Apple Mail with its banner quoted": quoted(`Begin forwarded message:\n\n${HEAD}\n\n${TEXT}`),
    mutt:
      `----- Forwarded message from Ann Lee <ann@bank.example> -----\n\n` +
      `${quoted(`${HEAD}\n\n${TEXT}`)}\n\n----- End forwarded message -----\n\n` +
      `-- \nD.`,
    Thunderbird:
      `-------- Forwarded Message --------\nSubject: \tFake shop\n` +
      `Date: \tTue, 3 Mar 2026 10:00:00 +0100\nFrom: \tAnn Lee <ann@bank.example>\n` +
      `To: \tduty@staff.example\n\n\n\n${TEXT}`,
    Yandex:
      `-------- Пересылаемое сообщение --------\n03.03.2026, 10:00, "Ann Lee" <ann@bank.example>:\n\n` +
      `Кому: duty@staff.example;\nТема: Fake shop;\n\n` +
      `${TEXT}\n-------- Конец пересылаемого сообщения --------`,
    "German Outlook":
      `Von: Ann Lee <ann@bank.example<mailto:ann@bank.example>>\n` +
      `Gesendet: 3. März 2026 10:00\nAn: Dana\nBetreff: Fake shop\n\n` +
      `${TEXT}`,
  };
  for (const [style, body] of Object.entries(styles)) {
    it(`is its author's, in the style of ${style}`, async () => {
      const { summary } = await summarized(mail(`Came to my own box.\n\n${body}`, FORWARD));
      expect(summary.forwarded).to.include({
        from: "ann@bank.example",
        fromName: "Ann Lee",
        returnAddress: "ann@bank.example",
        subject: "Fake shop",
        text: TEXT,
        mayBeLure: false,
        forwarded: null,
      });
      expect(names(summary.forwarded!.domains)).to.deep.equal(["bad-site.org"]);
      expect(summary.instructions.message).to.match(/^Came to my own box\./);
    });
  }

  it("is the first attached mail, without what any server vouched for it", async () => {
    const results = { "Authentication-Results": "mx.example; dmarc=pass" };
    const first = multipart([["text/plain", TEXT], file("image/png", "a.png", "png")], results);
    const attach = (raw: Buffer) => file("message/rfc822", "mail.eml", raw);
    const raw = multipart([["text/plain", "FYI"], attach(first), attach(mail("Other"))], FORWARD);
    const { summary, contents } = await summarized(raw);
    expect(summary.forwarded).to.deep.include({ text: TEXT, authenticationResults: [] });
    expect(contents.map(({ sha256 }) => sha256)).to.include(summary.forwarded!.files[0]!.sha256);
  });

  it("has the outer mail's files and link targets when it is inline", async () => {
    const plain = `${BANNER}\n${HEAD}\n\nThis page is phishing.`;
    const html = plain
      .replace(/<(.*)>/, "&lt;$1&gt;")
      .replaceAll("\n", "<br>")
      .replace("This page", '<a href="https://bad-site.org/pay">This page</a>');
    const parts = [["text/plain", plain], ["text/html", html], file("image/png", "a.png", "png")];
    const inner = await forwardedIn(multipart(parts as [string, string][], FORWARD, "alternative"));
    expect(names(inner!.domains)).to.deep.equal(["bad-site.org"]);
    expect(inner!.files.map(({ filename }) => filename)).to.deep.equal(["a.png"]);
  });

  it("is the first outsider's, past any colleague's forward", async () => {
    const colleague = "From: head@staff.example\nSubject: Fwd: Fake shop\n\nYours, Dana.";
    const lure = "From: bank@bad-site.org\nSubject: Alert\n\nVerify your account.";
    const body = [colleague, `${HEAD}\n\n${TEXT}`, lure].map((each) => `${BANNER}\n${each}\n\n`);
    expect((await forwardedIn(mail(body.join(""), FORWARD)))?.from).to.equal("ann@bank.example");
  });

  it("has no author when the forward gives only a name", async () => {
    const body = `${BANNER}\nFrom: Ann Lee\nSubject: Fake shop\nTo: duty@staff.example\n\n${TEXT}`;
    const inner = await forwardedIn(mail(body, FORWARD));
    expect(inner).to.include({ from: null, returnAddress: null, text: TEXT });
  });

  it("carries no command", async () => {
    const inner = await forwardedIn(mail(`${BANNER}\n${HEAD}\n\n#block`, FORWARD));
    expect(inner?.instructions.commands).to.deep.equal([]);
  });

  it("is none in a reply, under a command, or from an outsider", async () => {
    const reply = { From: OFFICER, Subject: "Re: Fake shop" };
    expect(await forwardedIn(mail(`Seen.\n\n${styles.Outlook}`, reply))).to.equal(null);
    expect(
      await forwardedIn(
        mail(
          `Seen.\n\n${quoted(styles.Gmail)}`.replace(
            "\n\n",
            "\n\nOn 3 March 2026, a@b.example wrote:\n",
          ),
          reply,
        ),
      ),
    ).to.equal(null);
    expect(await forwardedIn(mail(`#block\n\n${styles.Gmail}`, FORWARD))).to.equal(null);
    expect(await forwardedIn(mail(styles.Gmail, { Subject: "Fwd: Fake shop" }))).to.equal(null);
  });

  const lures: [text: string, isLure: boolean][] = [
    ["Your mailbox is full. Verify your account at https://bad-site.org/in", true],
    ["To guard against phishing, confirm your password: https://bad-site.org/in", true],
    ["Watches at the lowest prices! https://bad-site.org/shop", true],
    ["Fake login at https://bad-site.org/in", false],
    ["Have a look at https://bad-site.org/in", false],
    ['https://bad-site.org/in says "verify your account" and steals passwords.', false],
    ["Please unblock my domain bad-site.org, we cleaned it.", false],
  ];
  for (const [text, isLure] of lures) {
    it(`is ${isLure ? "perhaps a" : "no"} lure when it says "${text.slice(0, 40)}"`, async () => {
      const body = `${BANNER}\n${HEAD.replace("Fake shop", "Hello")}\n\n${text}`;
      expect((await forwardedIn(mail(body, FORWARD)))?.mayBeLure).to.equal(isLure);
    });
  }
});
