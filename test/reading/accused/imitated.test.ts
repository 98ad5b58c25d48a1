import assert from "node:assert/strict";
import { mail, readBody, summarized } from "../sample-mail.js";

describe("whom a mail says is imitated", () => {
  const wordings: [string, string[]][] = [
    ["Brand: Quill Bank (UK)\nPhishing URL: http://quill-login.org/a", ["Quill Bank"]],
    ["quill-login.org is impersonating our client, Quill Bank, to steal logins.", ["Quill Bank"]],
    ["quill-login.org poses as Bank of Quillshire and is a scam.", ["Bank of Quillshire"]],
    ["quill-login.org is phishing. The genuine site is www.quillbank.com.", ["quillbank.com"]],
    ["Сайт pero-vhod.org имитирует сайт банка «Перо» и крадет пароли.", ["Перо"]],
    ["Мошенники на pero-vhod.org действуют под видом ПАО Перобанк.", ["Перобанк"]],
  ];
  for (const [text, expected] of wordings) {
    it(`is ${expected.join()} in "${text.split("\n")[0]}"`, async () => {
      assert.deepEqual((await readBody(text)).imitated, expected);
    });
  }

  it("is left out when the mail names nobody", async () => {
    const reading = await readBody("quill-login.org imitates a bank and steals passwords.");
    assert.equal("imitated" in reading, false);
  });

  it("is at most five names, and is stored with the summary", async () => {
    const brands = [..."ABCDEFG"].map((letter) => `Brand: ${letter}corp`).join("\n");
    const { summary } = await summarized(mail(`${brands}\nPhishing URL: http://lure-page.org/`));
    assert.deepEqual(summary.imitated, ["Acorp", "Bcorp", "Ccorp", "Dcorp", "Ecorp"]);
  });
});
