import { readMail } from "../../reading/read-mail.js";
import type { Reading } from "../../reading/reading.js";
import type { Case } from "../../rules/case/case.js";
import type { Notice } from "../../rules/notices/notice.js";
import type { Enclosure } from "../../store/queries/enclosures.js";
import { Complaints } from "../../store/entities.js";
import { rawOf } from "../../store/queries/mails.js";
import type { Handling } from "../handling.js";
import { withoutTokens } from "../token.js";
import { harmlessAttachments } from "./shown-mail.js";

const MOST_COMPLAINTS = 20;
const ADDRESS = /[^\s@<>(),;:"]{1,64}@[\p{L}\d.-]{1,255}/gu;
const PHONE = /\+\d[\d ()-]{7,20}\d/g;
const MASK = "[…]";

/** What an expert or a registrar needs of a case: the complaints and the registrant's answers. */
export async function caseFile(
  { db, desk }: Handling,
  state: Case,
  wanted: NonNullable<Notice["file"]>,
): Promise<Enclosure[]> {
  if (state.withheld) return [];
  const read = async (id: string) => readMail(await rawOf(db, id), desk.reading);
  const file: Enclosure[] = [];

  const query = { where: { ref: state.ref }, order: { number: "ASC" as const } };
  const complaints = await db.find(Complaints, { ...query, take: MOST_COMPLAINTS });
  for (const { number, mailId } of wanted.complaints ? complaints : []) {
    file.push(textFile(`complaint-${number}.txt`, anonymous(await read(mailId))));
  }
  for (const mailId of wanted.explanations) {
    const answer = await read(mailId);
    const name = `${state.ref}-explanation-${state.explanations.indexOf(mailId) + 1}.txt`;
    file.push(textFile(name, answer.text), ...harmlessAttachments(answer));
  }
  return file;
}

/** The complaint without its signature, addresses and sender's name. Its attachments stay here. */
function anonymous({ subject, instructions, text, fromName }: Reading): string {
  const written = `${subject}\n\n${instructions.message || text}`;
  const masked = written.replace(ADDRESS, MASK).replace(PHONE, MASK);
  return fromName.length > 2 ? masked.replaceAll(fromName, MASK) : masked;
}

function textFile(filename: string, text: string): Enclosure {
  const content = Buffer.from(withoutTokens(text));
  return { filename, contentType: "text/plain; charset=utf-8", content };
}
