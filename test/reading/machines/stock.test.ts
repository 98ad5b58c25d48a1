import { expect } from "chai";
import { file, multipart, read, readBody } from "../sample-mail.js";

const MARKED = { Subject: "Re: Notice of suspension", "Auto-Submitted": "auto-replied" };

describe("stock wording", () => {
  const stock = [
    "",
    "I am out of the office until 9 March.",
    "Hello,\n\nI am on leave and will be back on Monday, 9 March, with limited access to\n" +
      "email. For urgent matters please contact Omar Haddad at omar@host.example.\n\n" +
      "Kind regards,\nRita Moss\nHead of Operations\n" +
      "Tel. +44 20 5550 100",
    "Dear Customer,\n\nThank you for contacting us. Your request (#88123) has been received and will be reviewed by our support team.\n" +
      "We will get back to you as soon as possible.\n\n" +
      "Best regards,\nSupport Team",
    'Your request "Notice of suspension" has been received. Ticket ID: AB-4411.',
    "Здравствуйте!\n\nВаше обращение зарегистрировано под номером 881. Мы ответим вам в ближайшее время.\n\nС уважением,\nСлужба поддержки",
    "Ich bin bis zum 9. März nicht im Büro.",
  ];
  for (const body of stock) {
    it(`is all of "${body.replace(/\s+/g, " ").slice(0, 50)}"`, async () => {
      expect((await readBody(body, MARKED)).stock).to.equal(true);
    });
  }

  const more = [
    "Thank you for contacting us. The page is now offline.",
    "We have received your report and suspended the account.",
    "Your ticket has been received. We will not respond.",
    "Your ticket has been received. It is not with us.",
    "Your ticket has been received. Can you call us?",
    "I am out of the office.\n\nRegards,\nRita\n\nthe files were wiped last night",
    "I am out of the office.\n\n-- \nRita\nPS Site Fixed",
    "Hi site taken away, I am out of the office.",
    "Olen lomalla maanantaihin asti.",
    "Ваше обращение получено. Сайт отключён.",
  ];
  for (const body of more) {
    it(`is not all of "${body.replace(/\s+/g, " ").slice(-50)}"`, async () => {
      expect((await readBody(body, MARKED)).stock).to.equal(false);
    });
  }

  it("is not all of a mail with an attachment, nor of an empty one with no mark", async () => {
    const note: [string, string] = ["text/plain", "I am out of the office."];
    const attached = multipart([note, file("application/pdf", "answer.pdf", "%PDF-")], MARKED);
    expect((await read(attached)).stock).to.equal(false);
    expect((await readBody("")).stock).to.equal(false);
  });
});
