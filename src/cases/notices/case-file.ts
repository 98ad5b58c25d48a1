import type { Incoming } from "../../placing/incoming.js";
import { withoutTokens } from "../../reading/codes.js";
import type { Case } from "../../rules/case/case.js";
import type { Notice } from "../../rules/notices/notice.js";
import { complaintsOn } from "../../store/queries/complaints.js";
import { storeEnclosures, type Enclosure } from "../../store/queries/enclosures.js";
import { rawOf } from "../../store/queries/mails.js";
import type { EnclosureLink } from "../../store/rows.js";
import { loadIncoming } from "../mail/incoming.js";
import type { UnitOfWork } from "../unit-of-work/unit-of-work.js";
import { linksTo } from "./shown-mail.js";

const MOST_COMPLAINTS = 20;
const ADDRESS = /[^\s@<>(),;:"]{1,64}@[\p{L}\d.-]{1,255}/gu;
const PHONE = /\+\d[\d ()-]{7,20}\d/g;
const MASK = "[…]";

/** What an expert or a registrar needs of a case: the complaints and the registrant's answers. */
export async function caseFile(
  work: UnitOfWork,
  state: Case,
  wanted: NonNullable<Notice["file"]>,
): Promise<EnclosureLink[]> {
  if (state.withheld) return [];
  const file: EnclosureLink[] = [];
  const complaints = wanted.complaints
    ? await work.withStore((db) => complaintsOn(db, [state.ref], MOST_COMPLAINTS))
    : [];
  for (const { number, mailId } of complaints) {
    for (const mail of await loadIncoming(work, [mailId])) {
      file.push(...(await enclose(work, textFile(`complaint-${number}.txt`, anonymous(mail)))));
    }
  }
  for (const { id, text, files } of await loadIncoming(work, wanted.explanations)) {
    const name = `${state.ref}-explanation-${state.explanations.indexOf(id) + 1}.txt`;
    file.push(...(await enclose(work, textFile(name, text))));
    file.push(...linksTo(files.filter(({ harmless }) => harmless)));
  }
  return file;
}

/** A request as it came. Of one that an officer forwarded, only its author's part. */
export async function originalRequest(work: UnitOfWork, id: string): Promise<EnclosureLink[]> {
  const [mail] = await loadIncoming(work, [id]);
  if (mail?.forwardedBy) {
    const text = `From: ${mail.from}\nSubject: ${mail.subject}\n\n${mail.text}`;
    return enclose(work, textFile("original-request.txt", text));
  }
  const content = await work.withStore((db) => rawOf(db, id));
  return enclose(work, {
    filename: "original-request.eml",
    contentType: "message/rfc822",
    content,
  });
}

/** The complaint without its signature, addresses and sender's name. Its attachments stay here. */
function anonymous({ subject, instructions, text, fromName }: Incoming): string {
  const written = `${subject}\n\n${instructions.message || text}`;
  const masked = written.replace(ADDRESS, MASK).replace(PHONE, MASK);
  return fromName.length > 2 ? masked.replaceAll(fromName, MASK) : masked;
}

function textFile(filename: string, text: string): Enclosure {
  const content = Buffer.from(withoutTokens(text));
  return { filename, contentType: "text/plain; charset=utf-8", content };
}

function enclose(work: UnitOfWork, file: Enclosure): Promise<EnclosureLink[]> {
  return work.withStore((db) => storeEnclosures(db, [file]));
}
