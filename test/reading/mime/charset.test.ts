import assert from "node:assert/strict";
import iconv from "iconv-lite";
import { read } from "../sample-mail.js";

describe("a subject in raw bytes with no label", () => {
  const subjects: [charset: string, subject: string][] = [
    ["gbk", "关于钓鱼网站的投诉"],
    ["gbk", "域名投诉 bad-page.org"],
    ["big5", "關於釣魚網站的投訴"],
    ["shift_jis", "フィッシングサイトの報告"],
    ["euc-jp", "迷惑メールについて"],
    ["euc-kr", "피싱 사이트 차단"],
    ["koi8-r", "спам"],
    ["koi8-r", "Жалоба на домен"],
    ["windows-1251", "СРОЧНО: жалоба №5 на «СберБанк»"],
    ["windows-1251", "Скарга на фішинговий сайт"],
    ["windows-1252", "Größere Änderung für Sie"],
    ["windows-1252", "Société déjà signalée"],
  ];
  for (const [charset, subject] of subjects) {
    it(`is read as ${charset} in "${subject}"`, async () => {
      const raw = iconv.encode(`From: a@b.example\nSubject: ${subject}\n\nText`, charset);
      assert.equal((await read(raw)).subject, subject);
    });
  }
});
