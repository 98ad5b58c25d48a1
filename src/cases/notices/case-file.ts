import { withoutTokens } from "../../reading/codes.js";
import type { Case } from "../../rules/case/case.js";
import type { Notice } from "../../rules/notices/notice.js";
import { complaintsOn } from "../../store/queries/complaints.js";
import { storeEnclosures, type Enclosure } from "../../store/queries/enclosures.js";
import { rawOf } from "../../store/queries/mails.js";
import { mailShownToStaff, type SeenMail } from "../../store/queries/shown.js";
import type { EnclosureLink } from "../../store/rows.js";
import { loadIncoming } from "../mail/incoming.js";
import type { UnitOfWork } from "../unit-of-work/unit-of-work.js";
import { anonymousComplaint, passagesToPassOn } from "./anonymous.js";
import { linksTo } from "./shown-mail.js";

const MOST_COMPLAINTS = 20;

/** The files for a party, and the complaints of which they lack what staff have not been shown. */
export interface CaseFile {
  files: EnclosureLink[];
  unseen: string[];
}

/** What an expert or a registrar needs of a case: the complaints and the registrant's answers. */
export async function caseFile(
  work: UnitOfWork,
  state: Case,
  wanted: NonNullable<Notice["file"]>,
): Promise<CaseFile> {
  if (state.withheld) return { files: [], unseen: [] };
  const { files, unseen } = wanted.complaints
    ? await complaintFiles(work, state.ref)
    : { files: [] as EnclosureLink[], unseen: [] };
  for (const { id, text, files: attached } of await loadIncoming(work, wanted.explanations)) {
    const name = `${state.ref}-explanation-${state.explanations.indexOf(id) + 1}.txt`;
    files.push(...(await enclose(work, textFile(name, text))));
    files.push(...linksTo(attached.filter(({ harmless }) => harmless)));
  }
  return { files, unseen };
}

/** Anyone can complain, so nothing goes out under the registry's name that staff have not seen. */
async function complaintFiles(work: UnitOfWork, ref: string): Promise<CaseFile> {
  const file: CaseFile = { files: [], unseen: [] };
  const shown = await work.withStore((db) => mailShownToStaff(db, ref));
  for (const { number, mailId } of await work.withStore((db) =>
    complaintsOn(db, [ref], MOST_COMPLAINTS),
  )) {
    const [seen] = shown.filter(({ id }) => id === mailId).sort((a, b) => sizeOf(b) - sizeOf(a));
    const isWhole = seen && !seen.cut && !passagesToPassOn(seen).some(({ cut }) => cut);
    if (!isWhole) file.unseen.push(mailId);
    for (const mail of seen ? await loadIncoming(work, [mailId]) : []) {
      const text = anonymousComplaint(mail, seen as SeenMail);
      file.files.push(...(await enclose(work, textFile(`complaint-${number}.txt`, text))));
    }
  }
  return file;
}

function sizeOf({ text, passages = [] }: SeenMail): number {
  return passages.reduce((sum, passage) => sum + passage.text.length, text.length);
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

function textFile(filename: string, text: string): Enclosure {
  const content = Buffer.from(withoutTokens(text));
  return { filename, contentType: "text/plain; charset=utf-8", content };
}

function enclose(work: UnitOfWork, file: Enclosure): Promise<EnclosureLink[]> {
  return work.withStore((db) => storeEnclosures(db, [file]));
}
