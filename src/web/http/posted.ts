import { bodyOf, MEGABYTE } from "./body.js";
import { refuse, type RequestContext } from "../site.js";

/** The bytes of a form that has one line. */
export const SHORT = 4096;

/** The fields and files of a posted form. The further megabyte is for its text. */
export async function posted(
  c: RequestContext,
  most = (c.var.site.web.uploadMegabytes + 1) * MEGABYTE,
) {
  const headers = { "content-type": c.req.header("content-type") ?? "" };
  const body = new Response(await bodyOf(c, most), { headers });
  const form = await body.formData().catch(() => refuse(400));
  const text = (name: string) => {
    const value = form.get(name);
    return typeof value === "string" ? plain(value) : "";
  };
  const files = form.getAll("files").filter((file) => typeof file !== "string");
  return {
    text,
    line: (name: string) => text(name).replace(/\s+/g, " "),
    files: files.filter(({ size }) => size > 0),
  };
}

/** A browser's word for a file's type is the sender's own, so only a plain one is repeated. */
export function asAttachments(files: File[]) {
  return Promise.all(
    files.map(async (file) => ({
      filename:
        plain(file.name)
          .replace(/[\s/\\]+/g, " ")
          .slice(-120)
          .toWellFormed() || "file",
      contentType: /^(image|text|application)\/[\w.+-]+$/.test(file.type)
        ? file.type
        : "application/octet-stream",
      contentDisposition: "attachment" as const,
      content: Buffer.from(await file.arrayBuffer()),
    })),
  );
}

function plain(text: string): string {
  return text
    .replace(/\r\n?/g, "\n")
    .replace(/[^\P{Cc}\n\t]/gu, "")
    .trim()
    .toWellFormed();
}
